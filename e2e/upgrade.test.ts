import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createClient } from '@formwork/client';
import { expect, test } from 'vitest';
import { restoreRelease } from '../packages/server/src/testing/released-database.ts';
import { scratch, serve, visitor } from './harness.ts';

test('on a database made by release 0.1.0, the old answers show and a new one is stored', async () => {
  const database = join(scratch, 'released.sqlite');
  const { poll } = await restoreRelease('0.1.0', database);
  const server = await serve({ database });
  const user = await visitor();
  const table = () => user.page.getByRole('table').innerText();

  await user.page.goto(`${server.url}/forms/${poll}`);
  await expect.poll(table).toMatch(/Gießen[^]*Łódź/);

  await user.page.goto(`${server.url}/f/${poll}`);
  await user.box('Town').fill('Diyarbakır');
  await user.button('Submit').click();
  await user.button('Send another').waitFor();

  const { url } = await server.restart();
  await user.page.goto(`${url}/forms/${poll}`);
  await expect.poll(table).toMatch(/Diyarbakır[^]*Gießen[^]*Łódź/);
  const { records } = await createClient({ url }).listRecords(poll);
  expect(records.map(({ town }) => town)).toEqual(['Łódź', 'Gießen', 'Diyarbakır']);
});

test('the outbox that release 0.1.0 wrote opens: its waiting answer is sent, and its refused one comes back', async () => {
  const database = join(scratch, 'outbox.sqlite');
  const { poll } = await restoreRelease('0.1.0', database);
  const { url } = await serve({ database });
  const written = JSON.parse(readFileSync(join(import.meta.dirname, 'fixtures/local-storage-0.1.0.json'), 'utf8'));
  const localStorage = Object.entries(written).map(([name, value]) => ({ name, value }));
  const user = await visitor({ storageState: { cookies: [], origins: [{ origin: url, localStorage }] } });
  const towns = async () => (await createClient({ url }).listRecords(poll)).records.map(({ town }) => town).slice(2);

  await user.page.goto(`${url}/f/${poll}`);
  await user.sees('This form is not taking answers from you.');
  await expect.poll(towns).toEqual(['Tromsø']);
  expect(await user.box('Town').inputValue()).toBe('Évora');
  await user.button('Submit').click();
  await user.sees('Thank you');
  expect(await towns()).toEqual(['Tromsø', 'Évora']);
  expect(await user.page.evaluate(() => Object.keys(globalThis.localStorage))).toEqual(['formwork-demo:token']);
});
