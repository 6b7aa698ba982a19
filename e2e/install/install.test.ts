import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { ROOT, scratch, serve, visitor } from '../harness.ts';
import { appIn, tarballs } from './app-folder.ts';

// What is installed from git is the last commit, not the working tree.
test.each([
  ['the packed tarballs', '@formwork', () => tarballs(join(scratch, 'tarballs'))],
  ['the repository', 'formwork', () => [`git+${pathToFileURL(ROOT).href}`]],
])(
  'npm installs %s into a Vite app, which renders on a server, hydrates and is filled in',
  async (_source, kit, sources) => {
    const cwd = join(scratch, `app-${kit}`);
    const { run, install } = appIn(cwd);
    mkdirSync(cwd);
    for (const file of readdirSync(join(import.meta.dirname, 'app'))) {
      writeFileSync(
        join(cwd, file),
        readFileSync(join(import.meta.dirname, 'app', file), 'utf8').replaceAll('KIT/', `${kit}/`),
      );
    }
    writeFileSync(join(cwd, 'package.json'), '{"private": true, "type": "module"}');
    await install('vite@8', ...sources());
    expect(readdirSync(join(cwd, 'node_modules'))).not.toContain('node');
    for (const name of ['@mui', '@emotion', 'react-leaflet', '@react-leaflet'])
      expect(existsSync(join(cwd, 'node_modules', name))).toBe(false);

    async function buildAndFillIn() {
      // React's development build is the one that warns of a mismatch.
      await run('npx', ['vite', 'build'], { NODE_ENV: 'development' });
      expect(await run('node', ['render.js'])).toEqual({ stdout: 'function walls\n', stderr: '' });
      const html = readFileSync(join(cwd, 'dist/index.html'), 'utf8');
      for (const value of ['"Harbour"', '"7"', 'ASK {}', '"urn:subject"', '"paired"', 'Teal', 'January 2, 2030'])
        expect(html).toContain(value);

      writeFileSync(
        join(cwd, 'dist/index.html'),
        html.replace('<title>', '<meta property="csp-nonce" nonce="__CSP_NONCE__" /><title>'),
      );
      const { url } = await serve({ app: join(cwd, 'dist'), command: join(cwd, 'node_modules/.bin/formwork') });
      const user = await visitor();
      await user.page.goto(url);
      await user.page.locator('.leaflet-container').click();
      await user.page.locator('.cm-editor').waitFor();
      await user.button('Envoyer').click();
      await user.page.waitForFunction(() => globalThis.sent);
      expect(await user.page.evaluate(() => globalThis.sent)).toMatchObject({
        name: 'Harbour',
        length: 7,
        place: [expect.any(Number), expect.any(Number)],
        pairs: { key: 'paired' },
      });
      return user;
    }
    await buildAndFillIn();

    // Radix comes with its skin. MUI is the host's to install.
    const skin = async (name) => (await run('node', ['skin.js', name])).stdout;
    expect(await skin('radix')).toMatch(/<button[^>]* role="checkbox"/);
    await install('@mui/material@9', '@emotion/react@11', '@emotion/styled@11');
    expect(await skin('mui')).toMatch(/MuiCheckbox-root/);

    // So is react-leaflet, in the version that suits the host's React.
    renameSync(join(cwd, 'maps-with-layers.js'), join(cwd, 'maps.js'));
    await install('--strict-peer-deps', 'react-leaflet@5');
    await (await buildAndFillIn()).button('Near place').waitFor();

    // React 18 reports an error as it hydrates a field that loads on demand, so there the app starts in the browser.
    await install('--strict-peer-deps', 'react@18.3.1', 'react-dom@18.3.1', 'react-leaflet@4');
    renameSync(join(cwd, 'client-only.js'), join(cwd, 'client.js'));
    await (await buildAndFillIn()).button('Near place').waitFor();
  },
);
