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
  await guest.button('En envoyer une autre').click();
  await guest.box('Height').fill('2,1');
  await guest.button('Envoyer').click();
  await guest.sees('Merci');
  expect((await client.listRecords('m')).records.map(({ height }) => height)).toEqual([1, 2.1]);
});

test('an answer waits through whatever is no refusal of it, and each key has one body', async () => {
  const { url } = await serve();
  const client = createClient({ url });
  const model = await client.createModel({ definition: [{ name: 'word', type: 'string' }], permissions: presets.pad });
  const guest = await visitor();
  const { page } = guest;
  const sent = [];
  page.on('request', (request) => {
    const key = request.headers()['idempotency-key'];
    if (key && request.method() === 'POST') sent.push([key, request.postData()]);
  });
  const failures = {
    broken: { status: 500, json: { errors: [{ location: 'body', name: 'server', description: 'Broken' }] } },
    full: { status: 507 },
    portal: { status: 200, contentType: 'text/html', body: '<h1>Sign in</h1>' },
    firewall: { status: 403, contentType: 'text/html', body: '<h1>Blocked</h1>' },
    moved: { status: 301, headers: { location: `${url}/v1/models/${model}/records?moved` } },
  };
  await page.goto(`${url}/f/${model}`);
  for (const [word, failure] of Object.entries(failures)) {
    await page.route('**/records', (route) => route.fulfill(failure));
    await guest.box('Word').fill(word);
    await guest.button('Submit').click();
    await guest.sees('Your answer is waiting');
    await page.unrouteAll({ behavior: 'wait' });
    await page.evaluate(() => dispatchEvent(new Event('online')));
    await guest.button('Send another').click();
  }
  expect((await client.listRecords(model)).records.map(({ word }) => word)).toEqual(Object.keys(failures));
  expect([new Map(sent).size, new Set(sent.map(String)).size]).toEqual([5, 5]);
});

test('a correction replaces the refused answer even if the page is left', async () => {
  const { url } = await serve();
  const client = createClient({ url });
  await client.putModel('m', { definition: [{ name: 'word', type: 'string', minLength: 3 }] });
  const guest = await visitor();
  const { page } = guest;
  await page.goto(`${url}/token`);
  await page.evaluate(() =>
    localStorage.setItem(
      'formwork-demo:outbox:m:1-2',
      '{"version":1,"key":"1-2","model":"m","record":{"word":"x"},"isStored":true}',
    ),
  );
  await page.goto(`${url}/f/m`);
  await guest.sees('was not accepted');

  // It is stored, and the page never hears of that.
  const arrival = Promise.withResolvers();
  let isCaught = false;
  await page.route('**/records', async (route) => {
    const headers = route.request().headers();
    // The page also asks, by a dry run, whether the form is open.
    if (isCaught || headers['validate-only']) return route.fallback();
    isCaught = true;
    await route.fetch();
    return arrival.resolve();
  });
  await guest.box('Word').fill('right');
  await guest.button('Submit').click();
  await arrival.promise;
  await page.reload();
  await guest.sees('Thank you');
  expect((await client.listRecords('m')).records).toMatchObject([{ word: 'right' }]);
  expect(await stored(guest)).not.toMatch(/outbox|draft/);
});
