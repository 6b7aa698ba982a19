import { unzipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { png } from '../../server/src/testing/files.ts';
import { serverFor } from '../../server/src/testing/harness.ts';
import { createClient, presets } from './index.ts';

const server = serverFor('sqlite');
const definition = { fields: [{ name: 'photos', type: 'file', size: '3-', accept: 'image/*' }] };
const request = (more) => ({ field: ['photos', 0], signal: new AbortController().signal, onProgress() {}, ...more });
const photo = (size) => new File([png(size)], 'é & co.png');

async function newForm(options) {
  const url = server.url();
  const owner = createClient({ url, token: (await server.token()).token, ...options });
  return {
    owner,
    anonymous: createClient({ url }),
    model: await owner.createModel({ definition, permissions: presets.poll }),
  };
}

test('a file goes up with rising progress, and comes back alone and in the zip', async () => {
  const { owner, anonymous, model } = await newForm();
  const [file, fractions] = [photo(1_000_000), []];
  const value = await anonymous.files(model).upload(file, request({ onProgress: (share) => fractions.push(share) }));
  expect(value).toEqual({ id: expect.any(String), name: 'é & co.png', type: 'image/png', size: 1_000_000 });
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect([new Set(fractions).size > 5, fractions.at(-1)]).toEqual([true, 1]);

  const id = await anonymous.createRecord(model, { photos: [value] });
  const blob = await owner.files(model).read(value, request());
  const sent = Buffer.from(await file.arrayBuffer());
  expect([blob.type, sent.equals(Buffer.from(await blob.arrayBuffer()))]).toEqual(['image/png', true]);
  const zip = unzipSync(new Uint8Array(await (await owner.exportFiles(model)).arrayBuffer()));
  expect(sent.equals(zip[`${id}/photos/é & co.png`])).toBe(true);
  expect(owner.files(model)).toBe(owner.files(model));
});

test('a refusal is a ClientError with the server’s words', async () => {
  const { owner, model } = await newForm();
  const files = owner.files(model);
  await expect(files.upload(new File([], 'empty.txt'), request())).rejects.toMatchObject({ status: 415 });
  await expect(files.upload(photo(25_000_001), request())).rejects.toThrow('“é & co.png” is larger than 25 MB');
  await expect(files.read({ id: '0'.repeat(32) }, request())).rejects.toMatchObject({ status: 404 });
  const stranger = createClient({ url: server.url(), token: 'wrong' }).files(model);
  await expect(stranger.upload(photo(), request())).rejects.toMatchObject({ name: 'ClientError', status: 401 });
});

test('an abort rejects with its reason', async () => {
  const { owner, model } = await newForm();
  const [controller, reason] = [new AbortController(), new Error('Cancelled')];
  const onProgress = (share) => share > 0.3 && controller.abort(reason);
  await expect(
    owner.files(model).upload(photo(1_000_000), request({ signal: controller.signal, onProgress })),
  ).rejects.toBe(reason);
});

test('a caller’s own fetch is used, a failure is tried again, and a portal’s page is no file', async () => {
  const own = vi.fn(fetch);
  const { owner, model } = await newForm({ fetch: own, retries: 1 });
  own.mockRejectedValueOnce(new TypeError('offline'));
  const value = await owner.files(model).upload(photo(), request());
  own.mockImplementation(async () => new Response('<p>Sign in', { headers: { 'content-type': 'text/html' } }));
  const foreign = { status: 0, errors: [{ code: 'unexpected_answer' }] };
  await expect(owner.files(model).read(value, request())).rejects.toMatchObject(foreign);
  await expect(owner.files(model).upload(photo(), request())).rejects.toMatchObject(foreign);
});
