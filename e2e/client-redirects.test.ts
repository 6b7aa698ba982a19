import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { createClient } from '@formwork/client';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, serve, visitor } from './harness.ts';

/** Serves the built client, and answers `/301/v1/…` with that redirect to the server. */
async function redirectorTo(url) {
  const front = createServer((request, response) => {
    const [, status, path] = /^\/(30\d)(.*)/.exec(request.url) ?? [];
    if (status) response.writeHead(Number(status), { location: url + path, 'cache-control': 'no-store' }).end();
    else if (request.url.endsWith('.js')) {
      const script = readFileSync(join(ROOT, 'packages/client/dist', basename(request.url)));
      response.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
    } else response.end('<script type="module">import * as api from "/index.js"; globalThis.api = api</script>');
  });
  await new Promise((resolve) => front.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => front.close().closeAllConnections());
  return `http://127.0.0.1:${front.address().port}`;
}

test('in a browser, a redirected write is either stored or rejected', async () => {
  const { url } = await serve();
  const client = createClient({ url });
  const { page } = await visitor();
  await page.goto(await redirectorTo(url));
  const refused = expect.stringContaining(`redirected to ${url}`);
  for (const [status, outcome, words] of [
    // These two turn a POST into a read, and leave a PUT as it is.
    [301, refused, ['put']],
    [302, refused, ['put']],
    [303, refused, ['old']],
    [307, 'done', ['put', 'posted']],
    [308, 'done', ['put', 'posted']],
  ]) {
    const model = await client.createModel({
      definition: [{ name: 'word', type: 'string' }],
      permissions: { Everyone: ['ALL'] },
      records: [{ id: 'r', word: 'old' }],
    });
    const outcomes = await page.evaluate(
      async ([prefix, id]) => {
        const moved = globalThis.api.createClient({ url: prefix });
        const settled = await Promise.allSettled([
          moved.createRecord(id, { word: 'posted' }),
          moved.validateRecord(id, { word: 'checked' }),
          moved.putRecord(id, 'r', { word: 'put' }),
          moved.listRecords(id),
        ]);
        return settled.map(({ reason }) => reason?.message ?? 'done');
      },
      [`/${status}`, model],
    );
    expect(outcomes).toEqual([outcome, outcome, status === 303 ? refused : 'done', 'done']);
    expect((await client.listRecords(model)).records.map(({ word }) => word)).toEqual(words);

    const isDeleted = await page.evaluate(
      ([prefix, id]) =>
        globalThis.api
          .createClient({ url: prefix })
          .deleteAllRecords(id)
          .then(
            () => true,
            () => false,
          ),
      [`/${status}`, model],
    );
    expect([isDeleted, (await client.countRecords(model)).total]).toEqual(status === 303 ? [false, 1] : [true, 0]);
  }
});

test.each([
  [303, 'redirected', 'old'],
  [307, undefined, 'put'],
])('a %i is told apart though the server does not say which method arrived', async (status, code, word) => {
  const { url } = await serve();
  const client = createClient({ url });
  const model = await client.createModel({
    definition: [{ name: 'word', type: 'string' }],
    permissions: { Everyone: ['ALL'] },
    records: [{ id: 'r', word: 'old' }],
  });
  async function withoutHeader(address, init) {
    const response = await fetch(address, { ...init, redirect: 'follow' });
    const headers = new Headers(response.headers);
    headers.delete('Request-Method');
    return Object.defineProperty(new Response(response.body, { status: response.status, headers }), 'redirected', {
      value: true,
    });
  }
  const moved = createClient({ url: `${await redirectorTo(url)}/${status}`, fetch: withoutHeader });
  const error = await moved.putRecord(model, 'r', { word: 'put' }).catch((reason) => reason);
  expect([error?.errors[0].code, (await client.getRecord(model, 'r')).value.word]).toEqual([code, word]);
});
