import { once } from 'node:events';
import { globSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { build } from 'esbuild';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css' };

const htmlOf = (name: string): string => `<!doctype html>
<html lang="en"><meta charset="utf-8"><title>${name}</title><link rel="stylesheet" href="/${name}.css">
<main id="root"></main>
<script type="module" src="/probe.js"></script><script type="module" src="/${name}.js"></script></html>`;

/**
 * Serves each file of `pages/` at its name, bundled with the built packages. It is the browsers' proxy too, and
 * refuses every other request.
 */
export async function startSite(): Promise<{ url: URL; close: () => void }> {
  const folder = import.meta.dirname;
  const { outputFiles } = await build({
    entryPoints: [join(folder, 'probe.ts'), ...globSync(join(folder, 'pages/*.tsx'))],
    entryNames: '[name]',
    outdir: '/',
    write: false,
    bundle: true,
    splitting: true,
    format: 'esm',
    // In place of the clone's, whose paths lead to the sources.
    tsconfigRaw: { compilerOptions: { jsx: 'react-jsx' } },
    // React's development build is the one that warns.
    define: { 'process.env.NODE_ENV': '"development"' },
  });
  const files = new Map(outputFiles.map(({ path, contents }) => [path, contents]));

  const server = createServer((request, response) => {
    const { origin, pathname } = new URL(request.url, url);
    const isOwn = origin === url.origin;
    if (isOwn && files.has(pathname))
      response.writeHead(200, { 'content-type': TYPES[extname(pathname)] }).end(files.get(pathname));
    else if (isOwn && files.has(`${pathname}.js`))
      response.writeHead(200, { 'content-type': 'text/html' }).end(htmlOf(pathname.slice(1)));
    else response.writeHead(403).end();
  });
  server.on('connect', (_request, socket) => socket.on('error', () => {}).end('HTTP/1.1 403 Forbidden\r\n\r\n'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = new URL(`http://127.0.0.1:${server.address().port}`);
  return { url, close: () => server.close().closeAllConnections() };
}
