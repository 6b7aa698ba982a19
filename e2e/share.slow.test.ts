import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createClient, presets } from '@formwork/client';
import { build, preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { publishPoll, submit } from './filling-in.ts';
import { ROOT, visitor } from './harness.ts';

const { encode } = createRequire(join(ROOT, 'apps/demo/package.json'))('uqr');
const WORD = { name: 'word', type: 'string' };

/** A new browser with the owner's token. */
async function ownerAt({ url, token }, path) {
  const localStorage = [{ name: 'formwork-demo:token', value: token }];
  const owner = await visitor({ storageState: { cookies: [], origins: [{ origin: url, localStorage }] } });
  await owner.page.goto(url + path);
  return owner;
}

test('a form is closed, and opens from another browser to exactly those who could answer', async () => {
  const poll = await publishPoll({ title: 'Lunch', fields: [WORD] });
  const { url, client, model } = poll;
  const [friend, leaver] = [await createClient({ url }).createToken(), await createClient({ url }).createToken()];
  const before = await client.patchPermissions(model, {
    Everyone: ['-create_record'],
    [friend.credentials.id]: ['create_record'],
  });
  await client.patchPermissions(model, { [leaver.credentials.id]: ['create_record'] });

  const owner = await ownerAt(poll, `/forms/${model}/share`);
  await owner.sees('It takes answers from you and 2 other people');
  await owner.button('Close the form').click();
  await owner.sees('It will open again to you and 2 other people');
  expect(await owner.violations()).toEqual([]);
  await owner.button('Save permissions').click();
  await owner.sees('Saved');
  expect(Object.values(await client.getPermissions(model)).flat()).not.toContain('create_record');
  await owner.link('Forms').click();
  await owner.sees('Closed');
  expect(await owner.page.getByRole('main').getByRole('listitem').count()).toBe(1);
  await poll.page.goto(poll.link);
  await poll.sees('This form is closed');

  await createClient({ url, token: leaver.token }).deleteToken(leaver.credentials.id);
  const elsewhere = await ownerAt(poll, `/forms/${model}/share`);
  await elsewhere.button('Open the form').click();
  await elsewhere.sees('It takes answers from you and 1 other person');
  expect(await client.getPermissions(model)).toEqual(before);
});

test('the list of forms has one’s own first, each with its number of answers', async () => {
  const poll = await publishPoll({ title: 'Mine', fields: [WORD] });
  const { url, client, model } = poll;
  const stranger = createClient({ url, token: (await createClient({ url }).createToken()).token });
  const records = [{ word: 'a' }];
  await stranger.putModel('0', { definition: { title: 'A poll', fields: [WORD] }, permissions: presets.poll, records });
  await stranger.putModel('1', { definition: { title: 'A pad', fields: [WORD] }, permissions: presets.pad, records });
  for (const word of ['a', 'b']) await client.createRecord(model, { word });

  const owner = await ownerAt(poll, '/forms');
  const rows = async () =>
    (await owner.page.locator('.form-list li > div').allInnerTexts()).map((row) => row.replaceAll(/\s+/g, ' ').trim());
  await expect.poll(rows).toEqual(['Mine 2 answers', 'A poll', 'A pad 1 answer that you can see']);
  expect(await owner.violations()).toEqual([]);
});

test('the QR code holds the link, black on white in the dark too, on the page and in both downloads', async () => {
  const poll = await publishPoll({ title: 'Lunch', fields: [WORD] });
  const { page, button } = await ownerAt(poll, `/forms/${poll.model}/share`);
  await page.emulateMedia({ colorScheme: 'dark' });
  const { data, size } = encode(poll.link, { ecc: 'M', border: 4 });
  const pictures = [['png', await page.getByRole('img', { name: 'QR code' }).screenshot()]];
  for (const [format, type] of [
    ['PNG', 'png'],
    ['SVG', 'svg+xml'],
  ]) {
    const [download] = await Promise.all([page.waitForEvent('download'), button(`Download ${format}`).click()]);
    expect(download.suggestedFilename()).toBe(`Lunch QR code.${format.toLowerCase()}`);
    pictures.push([type, readFileSync(await download.path())]);
  }
  for (const [type, bytes] of pictures) {
    const modules = await page.evaluate(
      async ([src, count]) => {
        const image = Object.assign(new Image(), { src });
        await image.decode();
        const pen = new OffscreenCanvas(count * 9, count * 9).getContext('2d', { willReadFrequently: true });
        pen.drawImage(image, 0, 0, count * 9, count * 9);
        const isDark = (x, y) => pen.getImageData(x * 9 + 4, y * 9 + 4, 1, 1).data[0] < 128;
        // Without the outermost ring, where the page rounds the corners.
        const inner = Array.from({ length: count - 2 }, (_, at) => at + 1);
        return inner.map((y) => inner.map((x) => isDark(x, y)));
      },
      [`data:image/${type};base64,${bytes.toString('base64')}`, size],
    );
    expect(modules).toEqual(data.slice(1, -1).map((row) => row.slice(1, -1)));
  }
});

test('the code that embeds a form compiles, and takes answers on another site', async () => {
  const poll = await publishPoll([
    WORD,
    { name: 'scan', type: 'file' },
    { name: 'place', type: 'point', required: false },
  ]);
  const { client, page } = poll;
  const schema = {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    type: 'object',
    properties: { age: { type: 'integer' } },
  };
  await client.putModel("it's", { definition: schema, permissions: presets.poll });

  // Inside the project, so that it finds the built packages.
  const root = mkdtempSync(join(ROOT, '.embed-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, model] of Object.entries({ first: poll.model, second: "it's" })) {
    const owner = await ownerAt(poll, `/forms/${encodeURIComponent(model)}/share`);
    writeFileSync(
      join(root, `${name}.tsx`),
      await owner.page.getByRole('region', { name: 'Embed' }).locator('pre').textContent(),
    );
  }
  const files = {
    'index.html': '<div id="root"></div><script type="module" src="./main.tsx"></script>',
    'main.tsx': `import { createRoot } from 'react-dom/client';
      import { EmbeddedForm as First } from './first.tsx';
      import { EmbeddedForm as Second } from './second.tsx';
      createRoot(document.getElementById('root')!).render(location.search ? <Second /> : <First />);`,
    'tsconfig.json': JSON.stringify({ extends: '../tsconfig.base.json', compilerOptions: { types: ['vite/client'] } }),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(root, name), content);
  const compiled = spawnSync(join(ROOT, 'node_modules/.bin/tsc'), ['-p', root], { encoding: 'utf8' });
  expect([compiled.stdout, compiled.status]).toEqual(['', 0]);

  const config = { root, configFile: false, logLevel: 'error' };
  await build(config);
  const site = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => site.close());
  await page.route(/^https:/, (route) => route.abort());
  await page.goto(site.resolvedUrls.local[0]);
  await poll.box('Word').fill('hello');
  await page.locator('.leaflet-container').waitFor();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('abc') });
  await submit(page);
  await poll.sees('Thank you.');
  expect(await poll.records()).toEqual([
    { word: 'hello', scan: { id: expect.any(String), name: 'a.txt', type: expect.any(String), size: 3 } },
  ]);

  await page.goto(`${site.resolvedUrls.local[0]}?second`);
  await page.getByLabel('Age').fill('36');
  await submit(page);
  await poll.sees('Thank you.');
  expect((await client.listRecords("it's")).records).toMatchObject([{ age: 36 }]);
});
