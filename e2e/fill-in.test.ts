import { createClient, presets } from '@formwork/client';
import { expect, test } from 'vitest';
import { serve, visitor } from './harness.ts';

const stored = ({ page }) => page.evaluate(() => JSON.stringify(localStorage));

test('an answer waits while the network is down, and arrives exactly once', async () => {
  const { url } = await serve();
  const client = createClient({ url });
  const fields = [
    { name: 'word', type: 'string' },
    { name: 'pin', type: 'password', required: false },
  ];
  const model = await client.createModel({ definition: { fields }, permissions: presets.pad });
  const guest = await visitor();
  const { page } = guest;
  await page.goto(`${url}/f/${model}`);

  // The record arrives, but word of that does not get back.
  await page.route('**/records', (route) => route.fetch().then(() => route.abort()));
  await guest.box('Word').fill('first');
  await guest.button('Submit').click();
  await guest.sees('Your answer is waiting');
  expect(await guest.violations()).toEqual([]);
  await page.unrouteAll({ behavior: 'wait' });
  await page.reload();
  await guest.button('Send another').click();

  await page.context().setOffline(true);
  await guest.box('Word').fill('second');
  await page.getByLabel('Pin', { exact: true }).fill('hunter2');
  await guest.button('Submit').click();
  await guest.sees('Keep this page open');
  expect(await stored(guest)).not.toContain('hunter2');
  await page.context().setOffline(false);
  await guest.button('Send another').click();
  expect((await client.listRecords(model)).records.map(({ word }) => word)).toEqual(['first', 'second']);

  await client.putDefinition(model, { fields: [{ ...fields[0], minLength: 9 }] });
  await guest.box('Word').fill('third');
  await guest.button('Submit').click();
  await page.locator('[data-invalid]').getByText('Word must have at least 9 characters').waitFor();
});

test('several answers wait, and one that is refused comes back with its corrections and is not sent unasked', async () => {
  const { url } = await serve();
  const { token } = await createClient({ url }).createToken();
  const client = createClient({ url, token });
  const model = await client.createModel({ definition: [{ name: 'word', type: 'string' }], permissions: presets.poll });
  const words = async () => (await client.listRecords(model)).records.map(({ word }) => word);
  const guest = await visitor();
  const { page } = guest;
  async function answerOffline(word) {
    await page.route('**/records', (route) => route.abort());
    await guest.box('Word').fill(word);
    await guest.button('Submit').click();
    await guest.sees('The server cannot be reached');
  }
  async function comeBack() {
    await page.unrouteAll({ behavior: 'wait' });
    await page.reload();
  }
  await page.goto(`${url}/f/${model}`);
  await answerOffline('one');
  await guest.button('Fill in another').click();
  await answerOffline('two');
  await guest.sees('2 answers are waiting');
  await comeBack();
  await guest.button('Send another').click();
  expect(await words()).toEqual(['one', 'two']);

  await answerOffline('wrong');
  await client.patchPermissions(model, { Everyone: ['-create_record'] });
  await comeBack();
  await guest.sees('was not accepted');
  expect(await guest.violations()).toEqual([]);
  await guest.box('Word').fill('right');
  const stranger = await visitor();
  await stranger.page.goto(page.url());
  await stranger.sees('not taking answers from you');

  await client.patchPermissions(model, { Everyone: ['create_record'] });
  await page.reload();
  await guest.sees('Your earlier answers have been restored');
  await guest.button('Submit').click();
  await guest.sees('Thank you');
  expect(await words()).toEqual(['one', 'two', 'right']);
  expect(await stored(guest)).not.toMatch(/outbox|draft/);
});

test('a waiting answer of version 1 is sent, and a form speaks the browser’s language', async () => {
  const { url } = await serve();
  const client = createClient({ url });
  await client.putModel('m', { definition: [{ name: 'height', type: 'decimal' }] });
  const guest = await visitor({ locale: 'fr-FR' });
  await guest.page.goto(`${url}/token`);
  await guest.page.evaluate(() =>
    localStorage.setItem(
      'formwork-demo:outbox:m:1-2',
      '{"version":1,"key":"1-2","model":"m","record":{"height":1},"isStored":true}',
    ),
  );
  await guest.page.goto(`${url}/f/m`);
  await guest.button('Send another').click();
  await guest.box('Height').fill('2,1');
  await guest.button('Envoyer').click();
  await guest.sees('Thank you');
  expect((await client.listRecords('m')).records.map(({ height }) => height)).toEqual([1, 2.1]);
});
