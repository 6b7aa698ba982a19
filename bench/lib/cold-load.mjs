// A first visit to a 20-field form on a slow phone, from the request for the page until a key shows in a field.
import { build } from 'esbuild';
import { createServer } from 'node:http';
import { basename, extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { HOME, oneReact } from './site.mjs';
import { printTable, summarize } from './stats.mjs';
import { PROBE } from './workloads.mjs';

// What Lighthouse calls slow 4G, in milliseconds and bytes a second.
const SLOW_4G = { offline: false, latency: 150, downloadThroughput: 1_600_000 / 8, uploadThroughput: 750_000 / 8 };
const CPU_SLOWDOWN = 4;
const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true, locale: 'en-US' };
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** An app that holds nothing but React and the form. */
async function buildApp(adapter, moduleDirs) {
  const contents = `
    import * as adapter from ${JSON.stringify(adapter)};
    import { createWorkload } from './lib/workloads.mjs';
    const workload = createWorkload('flat-20');
    workload.schema = adapter.prepare?.(workload);
    adapter.mount(document.getElementById('root'), workload, () => {});`;
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: HOME },
    bundle: true,
    splitting: true,
    format: 'esm',
    minify: true,
    write: false,
    metafile: true,
    outdir: 'unused',
    jsx: 'automatic',
    legalComments: 'none',
    logLevel: 'error',
    tsconfigRaw: {},
    define: { 'process.env.NODE_ENV': '"production"' },
    nodePaths: [...moduleDirs, join(HOME, 'node_modules')],
    plugins: [oneReact],
  });
  const files = new Map(outputFiles.map(({ path, contents: bytes }) => [basename(path), bytes]));
  // As Vite does, the page names the chunks that it needs at once, so that they do not load one after another.
  const eager = new Set(['unused/stdin.js']);
  for (const name of eager)
    for (const { path, kind } of metafile.outputs[name].imports) if (kind === 'import-statement') eager.add(path);
  const links = [...eager].map((name) => `<link rel="modulepreload" href="${basename(name)}">`);
  if (files.has('stdin.css')) links.push('<link rel="stylesheet" href="stdin.css">');
  return files.set(
    'index.html',
    `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
    <link rel="icon" href="data:,">${links.join('')}<div id="root"></div><script type="module" src="stdin.js"></script>`,
  );
}

/** In the page: asks for a key as soon as there is a box, and notes when the frame that shows it is done. */
function awaitKey(probe) {
  const observer = new MutationObserver(() => {
    const box = [...document.querySelectorAll('input')].find(({ value }) => value === probe);
    if (!box) return;
    observer.disconnect();
    box.focus();
    box.setSelectionRange(probe.length, probe.length);
    // A kit that is still starting may drop the key, and then gets another.
    const report = () => (box.value === probe ? window.onReady() : window.onShown(performance.now()));
    box.addEventListener('input', () => requestAnimationFrame(() => setTimeout(report)));
    window.onReady();
  });
  observer.observe(document, { childList: true, subtree: true, attributes: true });
}

async function visit(browser, url) {
  const context = await browser.newContext(PHONE);
  try {
    const page = await context.newPage();
    const cdp = await context.newCDPSession(page);
    const { promise, resolve, reject } = Promise.withResolvers();
    page.on('pageerror', reject);
    setTimeout(() => reject(new Error(`${url} took no key`)), 60_000).unref();
    let keys = 0;
    await page.exposeFunction('onReady', () => (keys++, page.keyboard.press('x').catch(reject)));
    await page.exposeFunction('onShown', resolve);
    await page.addInitScript(awaitKey, PROBE);
    await cdp.send('Network.enable');
    await cdp.send('Network.emulateNetworkConditions', SLOW_4G);
    await cdp.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
    let bytes = 0;
    cdp.on('Network.loadingFinished', ({ encodedDataLength }) => (bytes += encodedDataLength));
    const [time] = await Promise.all([promise, page.goto(url, { waitUntil: 'commit' })]);
    return { time, bytes, keys };
  } finally {
    await context.close();
  }
}

export async function sampleColdLoads(browser, adapters, moduleDirs, rounds) {
  const files = new Map();
  for (const [name, adapter] of adapters)
    for (const [file, bytes] of await buildApp(adapter, moduleDirs))
      files.set(`/${name}/${file}`, gzipSync(bytes, { level: 9 }));
  const server = createServer(({ url }, response) => {
    if (!files.has(url)) return response.writeHead(404).end();
    response.writeHead(200, { 'content-type': TYPES[extname(url)], 'content-encoding': 'gzip' }).end(files.get(url));
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const samples = Object.fromEntries(adapters.map(([name]) => [name, []]));
  try {
    for (let round = 0; round < rounds; round++)
      for (const [name] of adapters)
        samples[name].push(await visit(browser, `http://127.0.0.1:${server.address().port}/${name}/index.html`));
  } finally {
    server.close();
  }
  return samples;
}

export function printColdLoads(samples) {
  printTable(
    'cold load of 20 fields on a slow phone, until it takes a key',
    ['contender', 'median ms', 'min', 'max', 'kB with React', 'keys lost'],
    Object.entries(samples).map(([name, visits]) => {
      const { median, min, max } = summarize(visits.map(({ time }) => time));
      const lost = visits.reduce((sum, { keys }) => sum + keys - 1, 0);
      return [name, ...[median, min, max, visits[0].bytes / 1000, lost].map((figure) => figure.toFixed(0))];
    }),
  );
}
