/* oxlint-disable vitest/expect-expect -- `expectArrivedOnce` holds the assertions */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import JSON5 from 'json5';
import { expect, test } from 'vitest';
import { runSql } from '../packages/server/src/testing/released-database.ts';
import { blockWrites, draftHas, leftInStorage, loseNextReply, publishPoll, submit } from './filling-in.ts';
import { ROOT } from './harness.ts';

const WORD = { name: 'word', type: 'string' };
const FIELDS = [WORD, { name: 'scan', type: 'file', required: false }];

async function pick(page, name = 'note.txt', buffer = Buffer.from(`Bytes of ${name}`), mimeType = 'text/plain') {
  await page.locator('input[type=file]').setInputFiles({ name, mimeType, buffer });
  // Until it is in the value, the draft has only a note of its name.
  await draftHas(page, `"name":"${name.replace(/\..*/, '')}`);
}

async function fillIn({ page, box, link }) {
  await page.goto(link);
  await box('Word').fill('hello');
}

const keptFiles = (page) =>
  page.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open('formwork-demo').addEventListener('success', ({ target: { result: database } }) => {
          const count = database.transaction('files').objectStore('files').count();
          count.addEventListener('success', () => resolve((database.close(), count.result)));
        });
      }),
  );

/** There is one record, the server has its file's bytes, and the device has nothing left. */
async function expectArrivedOnce({ page, sees, records, client, model }, word = 'hello') {
  await sees('Thank you');
  const all = await records();
  expect(all).toMatchObject([{ word, scan: { name: 'note.txt' } }]);
  expect(await (await client.files(model).read(all[0].scan, {})).text()).toBe('Bytes of note.txt');
  await expect.poll(() => leftInStorage(page)).toEqual([]);
  await expect
    .poll(() => page.evaluate(() => Boolean(globalThis.indexedDB)).then((has) => (has ? keptFiles(page) : 0)))
    .toBe(0);
}

test('the street survey takes a photo with no network, scales it, and sends it later', async () => {
  const poll = await publishPoll(JSON5.parse(readFileSync(join(ROOT, 'examples/survey.json5'), 'utf8')));
  const { page } = poll;
  await page.route(/^https:/, (route) => route.abort());
  await page.goto(poll.link);
  await page.getByLabel('Poster').check();
  await page.locator('.leaflet-container').click();
  await page.locator('input[type=file]').waitFor({ state: 'attached' });
  const photo = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 3200, height: 2400 });
    canvas.getContext('2d').fillRect(0, 0, 900, 900);
    return canvas.toDataURL('image/jpeg').split(',')[1];
  });
  await page.context().setOffline(true);
  await pick(page, 'panel.jpg', Buffer.from(photo, 'base64'), 'image/jpeg');
  expect(await poll.violations()).toEqual([]);
  await submit(page);
  await poll.sees('If you leave, it is sent the next time');
  await page.context().setOffline(false);
  await poll.sees('Thank you');

  const [record, ...others] = await poll.records();
  expect(others).toEqual([]);
  const bytes = await (await poll.client.files(poll.model).read(record.photo, {})).bytes();
  const width = await page.evaluate(
    async (all) => (await createImageBitmap(new Blob([new Uint8Array(all)]))).width,
    [...bytes],
  );
  expect(width).toBe(1600);
});

test('a file whose upload breaks outlasts a reload in a draft, and another in the outbox', async () => {
  const poll = await publishPoll(FIELDS);
  const { page } = poll;
  await fillIn(poll);
  const mend = await blockWrites(page);
  await pick(page);
  await page.reload();
  await poll.sees('note.txt');
  await submit(page);
  await poll.sees('Your answer is waiting');
  await page.reload();
  await poll.sees('Your answer is waiting');
  expect(await keptFiles(page)).toBe(1);
  await mend();
  await expectArrivedOnce(poll);
});

test.each([
  ['with locks', () => {}],
  ['without locks, as over plain HTTP', () => delete Navigator.prototype.locks],
])('two tabs send one waiting answer once, %s', async (_, prepare) => {
  const poll = await publishPoll(FIELDS);
  const { page } = poll;
  await page.context().addInitScript(prepare);
  await fillIn(poll);
  const mend = await blockWrites(page);
  await pick(page);
  await submit(page);
  await poll.sees('Your answer is waiting');
  const other = await page.context().newPage();
  await other.goto(poll.link);
  await other.getByText('Your answer is waiting').waitFor();
  await mend();
  await other.getByText('Thank you').waitFor();
  await expectArrivedOnce(poll);
});

test('after a lost reply, the answer is known to have arrived, though its form has since changed and closed', async () => {
  const poll = await publishPoll(FIELDS);
  const { page, client, model } = poll;
  await fillIn(poll);
  await page.route('**/files?*', (route) => route.abort(), { times: 1 });
  await pick(page);
  await loseNextReply(page);
  await submit(page);
  await poll.sees('Your answer is waiting');
  await client.putDefinition(model, [FIELDS[1]]);
  await client.patchPermissions(model, { Everyone: ['-create_record'] });
  await page.unrouteAll({ behavior: 'wait' });
  await page.reload();
  await expectArrivedOnce(poll);
});

test('a file that the server has let go is uploaded again', async () => {
  const poll = await publishPoll(FIELDS);
  const { page } = poll;
  await fillIn(poll);
  await pick(page);
  const mend = await blockWrites(page);
  await submit(page);
  await poll.sees('Your answer is waiting');
  await runSql(poll.database, 'delete from files');
  await page.reload();
  await mend();
  await expectArrivedOnce(poll);
});

test('a refused answer keeps its file, and of two tabs that correct it, the second is told', async () => {
  const poll = await publishPoll(FIELDS);
  const { page, client, model } = poll;
  await fillIn(poll);
  const mend = await blockWrites(page);
  await pick(page);
  await submit(page);
  await poll.sees('Your answer is waiting');
  await client.putDefinition(model, [{ ...WORD, minLength: 6 }, FIELDS[1]]);
  await mend();
  await poll.sees('was not accepted');
  await poll.sees('note.txt');
  const other = await page.context().newPage();
  await other.goto(poll.link);
  await other.getByRole('textbox', { name: 'Word' }).waitFor();

  await poll.box('Word').fill('hello there');
  await submit(page);
  await expectArrivedOnce(poll, 'hello there');
  await other.getByRole('textbox', { name: 'Word' }).fill('hello again');
  await other.getByRole('button', { name: 'Remove note.txt' }).click();
  await submit(other);
  await other.getByText('has already been dealt with').first().waitFor();
  expect(await poll.records()).toHaveLength(1);
  await submit(other);
  await other.getByText('Thank you').waitFor();
  expect((await poll.records()).map(({ word }) => word)).toEqual(['hello there', 'hello again']);
});

test('bytes go with a draft that is discarded, an answer that is deleted, and a file that was removed', async () => {
  const poll = await publishPoll(FIELDS);
  const { page, button } = poll;
  await fillIn(poll);
  await pick(page);
  await page.reload();
  await button('Start again').click();
  await expect.poll(() => keptFiles(page)).toBe(0);

  await pick(page, 'removed.txt');
  await button('Remove removed.txt').click();
  await pick(page);
  await page.clock.setFixedTime(Date.now() + 120_000);
  await page.reload();
  await expect.poll(() => keptFiles(page)).toBe(1);

  await poll.box('Word').fill('hello');
  const mend = await blockWrites(page);
  await submit(page);
  await poll.sees('Your answer is waiting');
  await poll.client.patchPermissions(poll.model, { Everyone: ['-create_record'] });
  await mend();
  await button('Delete it').click();
  expect(await poll.violations()).toEqual([]);
  await button('Delete it for good').click();
  await expect.poll(() => keptFiles(page)).toBe(0);
  expect(await leftInStorage(page)).toEqual([]);
});

test('without IndexedDB the page asks to be kept open, and after a reload asks for the file alone', async () => {
  const poll = await publishPoll(FIELDS);
  const { page } = poll;
  page.on('dialog', (dialog) => dialog.accept());
  await page.addInitScript(() => Object.defineProperty(globalThis, 'indexedDB', { value: undefined }));
  await fillIn(poll);
  let mend = await blockWrites(page);
  await pick(page, 'lost.txt');
  await submit(page);
  await poll.sees('Keep this page open');
  await page.reload();
  await mend();
  await poll.sees('Add it again');
  expect(await poll.box('Word').inputValue()).toBe('hello');

  mend = await blockWrites(page);
  await pick(page);
  await submit(page);
  await poll.sees('Keep this page open');
  await mend();
  await expectArrivedOnce(poll);
});

test('a reload in mid-submit leaves no draft to send again', async () => {
  const poll = await publishPoll(FIELDS);
  const { page } = poll;
  await fillIn(poll);
  await pick(page);
  const { arrival } = await loseNextReply(page, { hangs: true });
  await submit(page);
  await arrival;
  await page.reload();
  await expectArrivedOnce(poll);
  await poll.button('Send another').click();
  expect(await poll.box('Word').inputValue()).toBe('');
});

test('an answer with a password is not stored, and is still not sent twice after a reload in mid-submit', async () => {
  const poll = await publishPoll([WORD, { name: 'pin', type: 'password' }]);
  const { page } = poll;
  page.on('dialog', (dialog) => dialog.accept());
  await fillIn(poll);
  await page.getByLabel('Pin', { exact: true }).fill('hunter2');
  const { arrival } = await loseNextReply(page, { hangs: true });
  await submit(page);
  await arrival;
  await page.reload();
  await poll.sees('Your earlier answers have been restored');
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain('hunter2');
  await page.getByLabel('Pin', { exact: true }).fill('hunter2');
  await submit(page);
  await poll.sees('Thank you');
  expect(await poll.records()).toHaveLength(1);
  await expect.poll(() => leftInStorage(page)).toEqual([]);
});
