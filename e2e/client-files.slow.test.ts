import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { createClient } from '@formwork/client';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, serve, visitor } from './harness.ts';

/** A page with the built client, on another origin than the server's. */
async function clientPage() {
  const site = createServer(({ url }, response) => {
    if (!url.endsWith('.js'))
      return void response.end('<script type="module">globalThis.api = import("/index.js")</script>');
    const script = readFileSync(join(ROOT, 'packages/client/dist', basename(url)));
    response.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
  });
  await new Promise((resolve) => site.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => site.close().closeAllConnections());
  const { page } = await visitor();
  await page.goto(`http://127.0.0.1:${site.address().port}`);
  return page;
}

test('in a browser, an upload has true progress, can be cancelled, and hears why it is refused', async () => {
  const { url } = await serve();
  const { token } = await createClient({ url }).createToken();
  const definition = [{ name: 'scan', type: 'file', accept: 'text/*', maxBytes: 20_000_000 }];
  const model = await createClient({ url, token }).createModel({ definition });
  const page = await clientPage();
  const upload = (size, { letter = 'a', cancels = false } = {}) =>
    page.evaluate(
      async (given) => {
        const files = (await globalThis.api).createClient(given.client).files(given.model);
        const [controller, fractions] = [new AbortController(), []];
        const { signal } = controller;
        const onProgress = (fraction) => (given.cancels ? controller.abort() : fractions.push(fraction));
        const file = new File([given.letter.repeat(given.size)], 'a.txt');
        try {
          const value = await files.upload(file, { field: ['scan'], signal, onProgress });
          return { fractions, size: (await files.read(value, { signal })).size };
        } catch ({ name, status }) {
          return { name, status };
        }
      },
      { client: { url, token }, model, size, letter, cancels },
    );

  expect(await upload(20_000_001)).toEqual({ name: 'ClientError', status: 413 });
  expect(await upload(20_000_000, { letter: '\0' })).toEqual({ name: 'ClientError', status: 415 });

  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Network.enable');
  const slow = { offline: false, latency: 0, downloadThroughput: -1, uploadThroughput: 1_000_000 };
  await devTools.send('Network.emulateNetworkConditions', slow);
  const { fractions, size } = await upload(1_000_000);
  expect([size, fractions.at(-1), fractions.some((fraction) => fraction > 0 && fraction < 1)]).toEqual([
    1_000_000,
    1,
    true,
  ]);
  expect(await upload(1_000_000, { cancels: true })).toEqual({ name: 'AbortError' });
});
