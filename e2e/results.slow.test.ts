import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createClient } from '@formwork/client';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { restoreRelease } from '../packages/server/src/testing/released-database.ts';
import { scratch, serve, visitor } from './harness.ts';
import { answerOf, ownSurvey } from './results-survey.ts';

const flat = (text) => text.replace(/\s+/g, ' ').trim();
const chartOf = ({ page }, name) => page.locator('section', { has: page.getByRole('heading', { name, exact: true }) });

async function choose({ page, button }, name) {
  await button('Download').click();
  await page.getByRole('menuitem', { name: new RegExp(`^${name}`) }).click();
}

async function download(owner, name) {
  const [saved] = await Promise.all([owner.page.waitForEvent('download'), choose(owner, name)]);
  return readFileSync(await saved.path());
}

async function pictureOf({ page }, colour) {
  const url = await page.evaluate((fillStyle) => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 800, height: 600 });
    Object.assign(canvas.getContext('2d'), { fillStyle }).fillRect(0, 0, 800, 600);
    return canvas.toDataURL();
  }, colour);
  return Buffer.from(url.split(',')[1], 'base64');
}

function upload(client, bytes, name) {
  const request = { field: ['photo'], signal: new AbortController().signal, onProgress() {} };
  return client.files('panels').upload(new File([bytes], name), request);
}

test('a filter lives in the address, and holds for the table, the map, the charts and the downloads', async () => {
  const { address, owner } = await ownSurvey();
  const { page } = owner;
  await page.goto(address);
  await owner.sees('1–25 of 30 answers');
  const received = await page.locator('tbody time').first().getAttribute('datetime');
  expect(Date.now() - Date.parse(received)).toBeLessThan(600_000);
  expect(
    await page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .join(),
    ),
  ).not.toContain('rule-rows');

  await owner.button('Filters').click();
  await owner.button('Add a condition').click();
  await page.getByRole('combobox', { name: 'Field' }).selectOption('kind');
  await page.getByRole('combobox', { name: 'Value' }).selectOption({ label: 'Screen' });
  await owner.sees('10 answers match');
  await page.getByRole('searchbox').fill('odd');
  await owner.sees('5 answers match');
  expect(await owner.violations()).toEqual([]);
  await page.getByLabel('From', { exact: true }).fill('2999-01-01');
  await owner.sees('No answer matches');
  await page.goBack();
  await owner.sees('5 answers match');
  expect(await page.getByLabel('From', { exact: true }).inputValue()).toBe('');
  await page.getByLabel('To', { exact: true }).fill(received.slice(0, 10));
  await page.waitForURL(/until=/);
  await page.reload();
  await owner.sees("Only: kind = 'Screen', to ");

  await owner.link('Open answer 1').click();
  await owner.sees('panel 27 odd');
  await owner.link('Back to the answers').click();
  await owner.sees('5 answers match');
  await owner.tab('Share').click();
  await owner.tab('Map').click();
  await expect.poll(() => page.locator('.formwork-map-point').count()).toBe(5);
  await owner.tab('Charts').click();
  await expect
    .poll(() => chartOf(owner, 'Kind').innerText().then(flat))
    .toBe('Kind Poster 0 0% Screen 5 100% Banner 0 0%');

  const csv = String(await download(owner, 'CSV'))
    .trim()
    .split('\n');
  expect([csv.length, csv[0].includes('created'), csv[1].includes(received.slice(0, 10))]).toEqual([6, true, true]);
  const sheet = strFromU8(unzipSync(await download(owner, 'Excel'))['xl/worksheets/sheet1.xml']);
  expect([sheet.match(/<row/g).length, /created/i.test(sheet)]).toEqual([6, true]);
  await owner.button('Clear the filters').click();
  await owner.sees(/^30 answers$/);
});

test('a mistaken address says what is wrong, and shows no answers', async () => {
  const { address, owner } = await ownSurvey({ count: 3 });
  for (const [rest, message] of [
    ['?where=hieght>2', 'The condition names “hieght”, which is not a known field'],
    ["/map?where=code='a'", 'The condition names a password'],
    ['/charts?since=2030-02-30', '“2030-02-30” is not a date'],
    ['?since=2030-02-02&until=2030-02-01', 'ends before it starts'],
    ['?pages=x', 'There is no such page'],
  ]) {
    await owner.page.goto(address + rest);
    await owner.sees(message);
    expect(await owner.page.locator('table, .formwork-map').count()).toBe(0);
  }
  expect(await owner.violations()).toEqual([]);
  await owner.button('Show all the answers').click();
  await owner.sees('1–3 of 3 answers');
  await owner.page.goto(`${address}/map?colour=height`);
  await owner.sees('cannot be coloured by “height”');
  await owner.page.goto(`${address}?q=%2541`);
  expect(await owner.page.getByRole('searchbox').inputValue()).toBe('%41');
});

test('every kind of answer has its chart', async () => {
  const { address, owner } = await ownSurvey();
  await owner.page.goto(`${address}/charts`);
  for (const [name, text] of Object.entries({
    'Answers over time': 'Most in a day 30',
    Kind: 'Poster 20 67% Screen 10 33% Banner 0 0%',
    Lit: 'Yes 10 33% No 20 67%',
    Height: 'Least 0.5 Mean 15 Greatest 29.5 Answers 30',
    Stars: 'Least 4 Mean 4.5 Greatest 5',
    Built: 'Earliest Jun 1, 2000',
    'State: Glass': 'Good 15 50% Bad 15 50%',
    'Worries: first place': 'Light 6 20% Size 24 80%',
    Firm: 'Bright & Co 18 60% Acme 12 40%',
    'Faces › Side': 'Front 30 100% Back 3 10%',
    'Faces › Area': 'Least 2 Mean 3 Greatest 13 Values 33',
    'Faces › Wear: Paint': 'Good 0 0% Bad 3 10%',
  }))
    await expect.poll(() => chartOf(owner, name).innerText().then(flat)).toContain(text);
  await chartOf(owner, 'Stars').getByText('Show the figures').click();
  expect(flat(await chartOf(owner, 'Stars').getByRole('table').innerText())).toBe(
    'Value Answers 1 0 2 0 3 0 4 15 5 15',
  );
  expect(await owner.violations()).toEqual([]);
  await owner.page.setViewportSize({ width: 360, height: 740 });
  expect(await owner.page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test('a chart of related records counts every answer', async () => {
  const { address, owner } = await ownSurvey({ count: 2012 });
  await owner.page.goto(`${address}/charts`);
  const firms = () => chartOf(owner, 'Firm').innerText().then(flat);
  await expect.poll(firms).toBe('Firm Bright & Co 2,000 99% Acme 12 1%');
});

test('the map is coloured by a choice, and a pop-up shows the photo and leads to the record and back', async () => {
  const { address, client, owner } = await ownSurvey({ count: 12 });
  const { page } = owner;
  const photo = await upload(client, await pictureOf(owner, 'teal'), 'teal.png');
  await client.createRecord('panels', { ...answerOf(12), kind: 'Banner', photo });
  await client.createRecord('panels', { ...answerOf(13), kind: undefined });
  await page.goto(`${address}/map`);
  await page.getByLabel('Colour by').selectOption('Kind');
  await page.reload();
  await expect
    .poll(() => page.locator('.formwork-map-legend li').allInnerTexts())
    .toEqual(['Poster', 'Screen', 'Banner', 'No answer']);
  const symbols = (category) => page.locator(`.formwork-map .formwork-map-category-${category}`);
  expect(await Promise.all([0, 1, 2, -1].map((category) => symbols(category).count()))).toEqual([8, 4, 1, 1]);
  await symbols(2).click();
  await page.getByRole('img', { name: 'Preview of teal.png' }).waitFor();
  expect(await owner.violations()).toEqual([]);
  await owner.link('Open this answer').click();
  await owner.sees('panel 12 even');
  await owner.link('Back to the map').click();
  expect(await page.getByLabel('Colour by').inputValue()).toBe('kind');
});

test('files show as thumbnails once in view, outlast an edit, can be replaced, and download as a zip', async () => {
  const { address, client, owner } = await ownSurvey({ count: 0 });
  const { page } = owner;
  const [teal, red] = [await pictureOf(owner, 'teal'), await pictureOf(owner, 'red')];
  const ids = [];
  for (let index = 0; index < 25; index++)
    ids.push(
      await client.createRecord('panels', { ...answerOf(index), photo: await upload(client, teal, `${index}.png`) }),
    );
  const fetched = new Set();
  page.on('request', (request) => request.url().includes('/files/') && fetched.add(request.url()));
  const preview = (name) => page.getByRole('img', { name: `Preview of ${name}` });
  await page.goto(address);
  await preview('20.png').waitFor();
  expect(await preview('20.png').evaluate((image) => image.decode().then(() => image.naturalWidth))).toBe(400);
  expect(await owner.violations()).toEqual([]);
  expect(fetched.size).toBeLessThan(20);
  await owner.link('Open answer 25').scrollIntoViewIfNeeded();
  await preview('0.png').last().waitFor();

  const photoOf = async () => (await client.getRecord('panels', ids[0])).value.photo;
  const before = await photoOf();
  await owner.link('Open answer 25').click();
  await page.locator('.record img[src^="data:image/png"]').waitFor();
  expect(await owner.violations()).toEqual([]);
  await owner.link('Edit').click();
  await owner.box('Note').fill('mended');
  await owner.button('Save').click();
  await owner.sees('Changed:');
  expect(await photoOf()).toEqual(before);
  await owner.link('Edit').click();
  await page
    .locator('input[type=file]:not([accept*=gpx])')
    .setInputFiles({ name: 'red.png', mimeType: 'image/png', buffer: red });
  await owner.sees('red.png');
  expect(await owner.violations()).toEqual([]);
  await owner.button('Save').click();
  await expect.poll(async () => (await photoOf()).name).toBe('red.png');

  // No test can answer the browser's own dialog, so it gives a file in the page's private folder.
  await page.goto(`${address}?q=mended`);
  await page.evaluate(async () => {
    globalThis.picked = await (await navigator.storage.getDirectory()).getFileHandle('files.zip', { create: true });
    globalThis.showSaveFilePicker = async () => globalThis.picked;
  });
  await choose(owner, 'Files');
  const written = () =>
    page.evaluate(async () => [...(await (await globalThis.picked.getFile()).bytes())]).catch(() => []);
  await expect.poll(async () => (await written()).length).toBeGreaterThan(0);
  expect(Object.values(unzipSync(Uint8Array.from(await written()))).map((bytes) => red.equals(bytes))).toEqual([true]);

  await page.goto(address);
  await page.evaluate(() => void (globalThis.showSaveFilePicker = undefined));
  expect(Object.keys(unzipSync(await download(owner, 'Files')))).toHaveLength(25);
});

test('a JSON Schema is filtered by a formula, and charted', async () => {
  const { url } = await serve();
  const home = { type: 'object', properties: { heating: { enum: ['Gas', 'Wood'] } } };
  const definition = { type: 'object', properties: { age: { type: 'integer' }, home } };
  const records = [10, 20, 30].map((age) => ({ age, home: { heating: 'Wood' } }));
  const model = await createClient({ url }).createModel({ definition, records });
  const user = await visitor();
  await user.page.goto(`${url}/forms/${model}/charts`);
  await user.button('Filters').click();
  await user.sees('This form is a JSON Schema');
  await user.box('Only answers where').fill('age >= 18');
  await user.button('Apply').click();
  await user.sees('2 answers match');
  expect(flat(await chartOf(user, 'Age').innerText())).toContain('Least 20 Mean 25 Greatest 30');
  expect(flat(await chartOf(user, 'Home › Heating').innerText())).toContain('Gas 0 0% Wood 2 100%');
  expect(await user.violations()).toEqual([]);
});

test('the fields of an embedded model are charted, and the results outlast its deletion', async () => {
  const { url } = await serve();
  const client = createClient({ url });
  await client.putModel('home', { definition: [{ name: 'rooms', type: 'int' }] });
  const definition = [{ name: 'home', type: 'object', model: 'home' }];
  await client.putModel('people', { definition, records: [{ home: { rooms: 3 } }] });
  const user = await visitor();
  await user.page.goto(`${url}/forms/people/charts`);
  expect(flat(await chartOf(user, 'Home › Rooms').innerText())).toContain('Mean 3');
  await client.deleteModel('home');
  await user.page.reload();
  await user.sees('Answers over time');
});

test('a download can be cancelled, and one that fails says so', async () => {
  const { address, owner } = await ownSurvey({ count: 1 });
  const { page } = owner;
  await page.goto(address);
  await owner.sees('panel 0');
  await page.route('**/records?*', () => {}, { times: 1 });
  await choose(owner, 'CSV');
  await page.getByRole('menu').waitFor({ state: 'detached' });
  await owner.button('Preparing…').click();
  await page.getByRole('menuitem', { name: 'Cancel the download' }).click();
  await page.getByRole('menu').waitFor({ state: 'detached' });
  await owner.button('Download').waitFor();
  expect(await page.getByRole('alert').count()).toBe(0);
  await page.route('**/records?*', (route) => route.abort());
  await choose(owner, 'CSV');
  await owner.sees('The server could not be reached');
});

test('answers from before times were kept say so', async () => {
  const database = join(scratch, 'released.sqlite');
  const { poll } = await restoreRelease('0.1.0', database);
  const { url } = await serve({ database });
  const user = await visitor();
  await user.page.goto(`${url}/forms/${poll}`);
  await user.sees('Not recorded');
  expect(await user.page.locator('tbody time').count()).toBe(0);
  await user.tab('Charts').click();
  await user.sees('leave out 2 answers whose time was not recorded');
});

test('only those who may change the definition get the Edit tab, and asking changes nothing', async () => {
  const { address, client, owner } = await ownSurvey({ count: 1 });
  await client.patchPermissions('panels', { Everyone: ['read_definition', 'read_all_records'] });
  const before = await client.getDefinition('panels');
  await owner.page.goto(address);
  await owner.tab('Edit').waitFor();
  const guest = await visitor();
  await guest.page.goto(`${address}/edit`);
  await guest.sees('You may not change this form');
  await guest.tab('Answers').click();
  await guest.sees('panel 0');
  expect(await guest.tab('Edit').count()).toBe(0);
  expect(await client.getDefinition('panels')).toEqual(before);
});
