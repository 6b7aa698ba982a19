import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { serve, visitor } from './harness.ts';

/** Passes on what is under `/forms/`, without that part, as nginx's `proxy_pass` does. */
async function underSubPath(target) {
  const strays = [];
  const proxy = createServer((incoming, outgoing) => {
    const { url, method, headers } = incoming;
    if (!url.startsWith('/forms/')) return void outgoing.writeHead(404).end(String(strays.push(url)));
    const onward = request(target + url.slice('/forms'.length), { method, headers }, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
    );
    incoming.pipe(onward.on('error', () => outgoing.destroy()));
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => proxy.close().closeAllConnections());
  return { root: `http://127.0.0.1:${proxy.address().port}/forms`, strays };
}

test('under a sub-path, a form is published, shared and answered, and its pages reload', async () => {
  const { root, strays } = await underSubPath((await serve()).url);
  const { page, box, button, link } = await visitor();
  const headers = { 'content-type': 'application/json' };
  const body = JSON.stringify([{ name: 'town', type: 'string' }]);
  await fetch(`${root}/v1/models/towns/definition`, { method: 'PUT', headers, body });
  await page.goto(`${root}/f/towns`);
  await box('Town').fill('Béziers');
  await button('Submit').click();
  await expect.poll(async () => (await fetch(`${root}/v1/models/towns/records`)).text()).toContain('Béziers');

  await page.goto(`${root}/`);
  await link('Publish').click();
  await button('Publish and get a link').click();
  expect(await box('Link to the form').inputValue()).toContain(`${root}/f/`);
  await page.reload();
  await button('Save permissions').waitFor();
  const addresses = await page.locator('a[href]').evaluateAll((links) => links.map(({ href }) => href));
  expect(addresses.filter((address) => address.includes('127.0.0.1') && !address.startsWith(root))).toEqual([]);
  expect(strays).toEqual([]);
});
