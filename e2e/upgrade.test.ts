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

test('what release 0.2.0 kept in the browser opens: a waiting answer with its file, a draft and two edits', async () => {
  const database = join(scratch, 'browser.sqlite');
  const { poll, owner } = await restoreRelease('0.2.0', database, `${database}-files`);
  const { url } = await serve({ database });
  const kept = JSON.parse(readFileSync(join(import.meta.dirname, 'fixtures/browser-storage-0.2.0.json'), 'utf8'));
  const user = await visitor({ storageState: { cookies: [], origins: [{ origin: url, ...kept }] } });
  const client = createClient({ url, token: owner.token });

  await user.page.goto(`${url}/f/claims`);
  await user.sees('Thank you');
  const { records } = await client.listRecords('claims');
  expect(records).toMatchObject([{ who: 'Ada' }, { who: 'Grace', receipt: { name: 'bus.txt' } }]);
  expect(await (await client.files('claims').read(records[1].receipt, {})).text()).toBe('Bytes of bus.txt');

  await user.page.goto(`${url}/f/${poll}`);
  await expect.poll(() => user.box('Town').inputValue()).toBe('Évora');

  await user.page.goto(`${url}/forms/cities`);
  await user.tab('Edit').click();
  await user.sees('Your unsaved changes were kept');
  await user.sees('Name of the city');

  await user.page.goto(url);
  await user.box('Kept in the playground').waitFor();

  await user.page.goto(`${url}/forms/closed/share`);
  await user.button('Open the form').click();
  await user.button('Close the form').waitFor();
  await expect(createClient({ url }).createRecord('closed', { town: 'Ayr' })).resolves.toBeTypeOf('string');
});
