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
