import { request } from 'node:http';
import { once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { png, serveFiles } from '../testing/files.ts';

vi.mock('./body-deadline.ts', async (original) => ({ ...(await original()), BODY_MS: 500 }));

test('a record that never arrives gets 408, while an upload may take longer', async () => {
  const { model, begin, url } = await serveFiles({ database: ':memory:' });
  const path = await model([{ name: 'photo', type: 'file' }]);
  const upload = begin(path, 200);
  upload.write(png());
  const record = request(`${url()}/v1${path}/records`, { method: 'POST', headers: { 'content-length': 9 } });
  record.on('error', () => {}).write('{');
  expect((await once(record, 'response'))[0].statusCode).toBe(408);
  await pause(100);
  expect((await upload.end(png()).answer).status).toBe(201);
});
