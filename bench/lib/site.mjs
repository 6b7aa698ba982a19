// Bundles the adapters and serves them, from memory, on 127.0.0.1.
import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

export const HOME = fileURLToPath(new URL('..', import.meta.url));

// Every contender runs on the harness's React and MUI, wherever its other imports come from.
export const oneReact = {
  name: 'one-react',
  setup: (context) =>
    context.onResolve({ filter: /^(react|react-dom|@mui\/material)(\/|$)/ }, ({ path, kind, pluginData }) =>
      pluginData ? undefined : context.resolve(path, { kind, resolveDir: HOME, pluginData: true }),
    ),
};

async function bundle(file, options) {
  const { outputFiles, metafile } = await build({
    entryPoints: [file],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    outdir: 'unused',
    jsx: 'automatic',
    target: 'es2022',
    legalComments: 'none',
    tsconfigRaw: {}, // the workspace's would lead to Formwork's sources, and not to what it ships
    define: { 'process.env.NODE_ENV': '"production"' },
    ...options,
  });
  // What a page loads at once: the entry and its static imports, not the chunks behind import().
  const [entry, { cssBundle }] = Object.entries(metafile.outputs).find(
    ([, { entryPoint }]) => entryPoint && resolve(entryPoint) === resolve(file),
  );
  const eager = new Set([entry]);
  for (const name of eager) {
    for (const { path, kind, external } of metafile.outputs[name].imports) {
      if (kind === 'import-statement' && !external) eager.add(path);
    }
  }
  const text = (name) => outputFiles.find((output) => output.path === resolve(name)).text;
  return { js: [...eager].map(text).join('\n'), css: cssBundle ? text(cssBundle) : '' };
}

const html = (name) => `<!doctype html>
<html lang="en"><meta charset="utf-8"><title>${name}</title>
<link rel="icon" href="data:,"><link rel="stylesheet" href="/${name}.css">
<main><h1>${name}</h1><div id="root"></div></main>
<script src="/${name}.js"></script><script src="/driver.js"></script>`;

// Both policies keep the page from reaching any other host; they differ only in 'unsafe-eval'.
const policy = (strict) =>
  `default-src 'self' data:; style-src 'self' 'unsafe-inline'; script-src 'self'${strict ? '' : " 'unsafe-eval'"}`;

const TYPES = { html: 'text/html', js: 'text/javascript', css: 'text/css' };
const gzipped = (text) => (text ? gzipSync(text, { level: 9 }).length : 0);

export async function startSite(adapters, moduleDirs) {
  const nodePaths = [...moduleDirs, join(HOME, 'node_modules')];
  const sizes = {};
  const files = new Map([
    ['/driver.js', (await bundle(join(HOME, 'lib/driver.mjs'))).js],
    ['/axe.js', readFileSync(join(HOME, 'node_modules/axe-core/axe.min.js'))],
  ]);
  for (const [name, file] of adapters) {
    const page = await bundle(file, { nodePaths, globalName: 'adapter', plugins: [oneReact] });
    files.set(`/${name}.html`, html(name)).set(`/${name}.js`, page.js).set(`/${name}.css`, page.css);
    const { js, css } = await bundle(file, {
      nodePaths,
      format: 'esm',
      splitting: true,
      external: ['react', 'react-dom'],
    });
    sizes[name] = { jsMin: Buffer.byteLength(js), jsGzip: gzipped(js), cssGzip: gzipped(css) };
  }

  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
    if (!files.has(pathname)) return response.writeHead(404).end();
    response.writeHead(200, {
      'content-type': `${TYPES[pathname.split('.').pop()]}; charset=utf-8`,
      'content-security-policy': policy(searchParams.has('strict')),
    });
    response.end(files.get(pathname));
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return { origin: `http://127.0.0.1:${server.address().port}`, sizes, close: () => server.close() };
}
