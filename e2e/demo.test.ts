import { readFileSync } from 'node:fs';
import { createClient } from '@formwork/client';
import { expect, test } from 'vitest';
import { EXAMPLES } from '../examples/index.ts';
import { serve, visitor } from './harness.ts';

async function typeDefinition({ page, box, tab }, text) {
  await tab('JSON').click();
  await box('Definition').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

async function openFromMenu({ page }, name) {
  await page.getByRole('button', { name: /templates$/i }).click();
  await page.getByRole('menuitem', { name }).click();
}

async function publish(owner, preset) {
  await owner.link('Publish').click();
  await owner.page.getByRole('radio', { name: preset }).check();
  await owner.button('Publish and get a link').click();
  return owner.box('Link to the form').inputValue();
}

test('an owner publishes a poll, someone answers it on a phone, and the owner works through the results', async () => {
  const { url } = await serve();
  const owner = await visitor();
  const response = await owner.page.goto(url);
  expect(response.headers()['content-security-policy']).toMatch(/script-src 'self'; style-src 'self' 'nonce-[^']+';/);
  await owner.page.locator('.leaflet-container').waitFor();
  expect(await owner.violations()).toEqual([]);
  await owner.link('Publish').click();
  await owner.page.getByText('Edit the permissions one by one').click();
  expect(await owner.violations()).toEqual([]);
  await owner.button('Publish and get a link').click();
  const address = await owner.box('Link to the form').inputValue();
  await owner.button('Save permissions').waitFor();
  expect(await owner.violations()).toEqual([]);
  await owner.tab('Answers').click();
  await owner.sees('No answers yet');

  const guest = await visitor({ viewport: { width: 360, height: 740 } });
  // The code that keeps drafts comes after the form's own.
  await guest.page.goto(address, { waitUntil: 'networkidle' });
  await guest.page.getByLabel('Screen').check();
  await guest.box('Notes').fill('=SUM(1) <b>bright</b>');
  await guest.page.reload();
  await guest.sees('Your earlier answers have been restored');
  await guest.button('Submit').click();
  await guest.sees('“Where is it?” is required');
  expect(await guest.violations()).toEqual([]);
  await guest.page.locator('.leaflet-container').click();
  await guest.button('Submit').click();
  await guest.sees('Your answer has been received');
  expect(await guest.violations()).toEqual([]);
  await guest.page.goto(owner.page.url());
  await guest.sees('You do not have permission');

  await owner.page.reload();
  await owner.sees('=SUM(1) <b>bright</b>');
  expect(await owner.violations()).toEqual([]);
  for (const [name, content] of [
    ['CSV', "'=SUM(1)"],
    ['GeoJSON', '"type":"Point"'],
    ['JSON', '"kind":"Screen"'],
  ]) {
    await owner.button('Download').click();
    await owner.page.getByRole('menu').waitFor();
    expect(await owner.violations()).toEqual([]);
    const [download] = await Promise.all([
      owner.page.waitForEvent('download'),
      owner.page.getByRole('menuitem', { name: new RegExp(`^${name}`) }).click(),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toContain(content);
  }
  await owner.tab('Share').press('ArrowLeft');
  await owner.page.locator('[role=tab]:focus', { hasText: 'Charts' }).press('Space');
  expect(await owner.page.getByRole('row', { name: 'Screen' }).innerText()).toMatch(/1\s+100%/);
  expect(await owner.violations()).toEqual([]);
  await owner.tab('Map').click();
  await owner.page.locator('.formwork-map-point').waitFor();
  expect(await owner.violations()).toEqual([]);
  await owner.page.locator('.formwork-map-point').click();
  await owner.link('Open this answer').click();
  await owner.link('Edit').waitFor();
  expect(await owner.violations()).toEqual([]);

  // The token takes ownership to another browser, which then edits the same answer first.
  const [recordAddress] = owner.page.url().split('?');
  await owner.link('Token').click();
  const token = await owner.page.getByLabel('Token: keep it secret').inputValue();
  expect(await owner.violations()).toEqual([]);
  expect(address + recordAddress).not.toContain(token);
  await guest.page.goto(`${url}/token`);
  await guest.box('Token from another browser').fill(token);
  await guest.button('Use this token').click();
  await guest.sees('This browser now uses that token');
  for (const [who, notes] of [
    [owner, 'Mine'],
    [guest, 'Theirs'],
  ]) {
    await who.page.goto(`${recordAddress}/edit`);
    await who.box('Notes').fill(notes);
  }
  await guest.button('Save').click();
  await guest.link('Edit').waitFor();
  await owner.button('Save').click();
  await owner.sees('Someone else changed this answer');
  await owner.sees('Theirs');
  expect(await owner.violations()).toEqual([]);
  await owner.button('Save').click();
  await owner.button('Delete').click();
  await owner.page.getByRole('alertdialog', { name: 'Delete this answer?' }).waitFor();
  expect(await owner.violations()).toEqual([]);
  await owner.button('Cancel').press('Escape');
  await owner.page.locator(':focus', { hasText: 'Delete' }).press('Enter');
  await owner.button('Yes, delete').click();
  await owner.sees('No answers yet');
  await owner.link('Forms').click();
  await owner.link('Advertising panels').waitFor();
  expect(await owner.violations()).toEqual([]);
});

test('a pasted definition is filled in, stored, and still there after a restart', async () => {
  const server = await serve();
  const user = await visitor();
  await user.page.goto(server.url);
  await typeDefinition(
    user,
    '[{"name": "host", "type": "uri", "default": "urn:a",}, {"name": "key", "type": "password",},]',
  );
  await expect.poll(() => user.box('Host').inputValue()).toBe('urn:a');
  await user.page.getByLabel('Key', { exact: true }).fill('hunter2');
  await user.button('Submit').click();
  await user.link('See the results').click();
  await user.sees('urn:a');
  await server.restart();
  await user.page.reload();
  await user.sees('urn:a');
  expect(await user.page.getByRole('table').innerText()).toContain('••••');
  expect(await user.page.content()).not.toContain('hunter2');
});

test('the editor completes, marks mistakes, keeps the last good form, and opens a dropped file', async () => {
  const { url } = await serve();
  const user = await visitor();
  const { page } = user;
  await page.goto(url);
  await typeDefinition(user, "[{name: 'age', type: 'int'}]");
  await user.box('Age').fill('7');
  await typeDefinition(user, "[{name: 'age', type: 'itn'}]");
  await user.sees('Did you mean “int”?');
  expect(
    await page
      .locator('.cm-lintRange-error')
      .allInnerTexts()
      .then((parts) => parts.join('')),
  ).toBe("type: 'itn'");
  expect(await user.box('Age').inputValue()).toBe('7');
  expect(await page.getByRole('region', { name: 'Result' }).innerText()).toContain('"age": 7');
  expect(await user.violations()).toEqual([]);

  await typeDefinition(user, "[{name: 'age', type: 'int', }]");
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('mi');
  await page.getByRole('option', { name: 'Lowest value' }).click();
  await page.keyboard.type('1, widget: sl');
  await page.getByRole('option', { name: 'slider' }).click();
  expect(await user.box('Definition').innerText()).toBe("[{name: 'age', type: 'int', min: 1, widget: 'slider'}]");

  const utf16 = [...Buffer.from('\uFEFF[{"name": "café", "type": "string"}]', 'utf16le')];
  const dataTransfer = await page.evaluateHandle((bytes) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(bytes)], 'form.json'));
    return transfer;
  }, utf16);
  await user.box('Definition').dispatchEvent('drop', { dataTransfer });
  await user.box('Café').waitFor();
});

test('the playground reads YAML, also after a reload, and publishes it', async () => {
  const { url } = await serve();
  const user = await visitor();
  await user.page.goto(url);
  await typeDefinition(
    user,
    'properties:\n  country: {type: string, default: no}\n  n: {type: integer, maximum: 9223372036854775807}',
  );
  expect(await user.box('Country').inputValue()).toBe('no');
  await user.page.reload();
  expect(await user.box('Country').inputValue()).toBe('no');
  await user.link('Publish').click();
  await user.button('Publish and get a link').click();
  await user.page.goto(await user.box('Link to the form').inputValue());
  expect(await user.box('Country').inputValue()).toBe('no');
});

test('every example opens without a warning, and one with relations or a JSON Schema can be published', async () => {
  const { url } = await serve();
  const user = await visitor();
  const { page } = user;
  await page.goto(url);
  await user.tab('JSON').click();
  for (const { name } of Object.values(EXAMPLES)) {
    await openFromMenu(user, name);
    await user.box('Definition').waitFor();
    expect(await user.violations()).toEqual([]);
    expect(await page.locator('.diagnostics').innerText()).toBe('');
  }
  await page.goto(await publish(user, 'Poll'));
  await user.box('Email').fill('a@example.org');
  await page.getByLabel('Variety').selectOption('Leek');
  await page.getByLabel('By post').check();
  await user.box('Address').fill('1 Mill Lane');
  await user.button('Submit').click();
  await user.link('See the answers').click();
  await user.sees('a@example.org');

  await page.goto(`${url}/examples/films`);
  const address = await publish(user, 'Pad');
  const guest = await visitor();
  await guest.page.goto(address);
  await guest.box('Title').fill('Low Tide');
  await guest.box('Year').fill('2020');
  for (const [name, choice] of [
    ['Studio', 'Saltmarsh Cinema'],
    ['Genres', 'Drama'],
  ]) {
    await guest.page.getByRole('combobox', { name }).fill(choice.slice(0, 4));
    await guest.page.getByRole('option', { name: choice }).click();
  }
  await guest.button('Submit').click();
  await guest.link('See the answers').click();
  await guest.sees('Saltmarsh Cinema');
});

test('editing or publishing an example leaves one’s own definition alone', async () => {
  const { url } = await serve();
  const user = await visitor();
  await user.page.goto(url);
  await typeDefinition(user, "[{name: 'mine', type: 'string'}]");
  await openFromMenu(user, 'To-do list');
  await typeDefinition(user, "{title: 'Changed', fields: [{name: 'other', type: 'string'}]}");
  await user.link('Publish').click();
  await user.sees('Publish “Changed”');
  await user.page.reload();
  await user.link('Back to the playground').click();
  await user.box('Other').waitFor();
  await user.button('Restore the template').click();
  await user.box('Other').waitFor({ state: 'detached' });
  await openFromMenu(user, 'Untitled form');
  await user.box('Mine').waitFor();
  expect(await user.box('Definition').innerText()).toBe("[{name: 'mine', type: 'string'}]");
});

test('the table pages and searches, and each state has its address', async () => {
  const { url } = await serve();
  const records = Array.from({ length: 60 }, (_, index) => ({ word: `word${index}` }));
  const model = await createClient({ url }).createModel({ definition: [{ name: 'word', type: 'string' }], records });
  const user = await visitor();
  await user.page.goto(`${url}/forms/${model}`);
  await user.button('Older').click();
  await user.sees('word34');
  await user.page.reload();
  await user.sees('26–50 of 60 answers');
  await user.page.getByRole('searchbox').fill('word5');
  await user.sees('1–11 of 11 answers');
  expect(user.page.url()).toContain('?q=word5');
  await user.page.goto(`${url}/f/missing`);
  await user.sees('This does not exist');
  expect(await user.violations()).toEqual([]);
});

test('a parcel is drawn over its boundary, submitted twice, and each answer is found on the results map', async () => {
  const { url } = await serve();
  const owner = await visitor();
  const { page } = owner;
  await page.goto(url);
  await openFromMenu(owner, 'Land parcel');
  await page.goto(await publish(owner, /^Poll/));
  const model = page.url().split('/').at(-1);
  const boundary = page.locator('.leaflet-overlay-pane path');

  for (const reference of ['AB-0001', 'AB-0002']) {
    await owner.box('Reference').fill(reference);
    await page.getByLabel('Main use').selectOption('Orchard');
    await boundary.waitFor();
    await owner.button('Draw an area').click();
    const { x, y, width, height } = await boundary.boundingBox();
    for (const [across, down] of [
      [0.25, 0.25],
      [0.75, 0.25],
      [0.75, 0.75],
      [0.25, 0.75],
    ])
      await page.mouse.click(x + width * across, y + height * down);
    await owner.button('Finish').click();
    await owner.button('Submit').click();
    await owner.button('Send another').click();
  }

  await page.goto(`${url}/forms/${model}/map`);
  await owner.sees('2 answers on the map');
  await boundary.waitFor();
  await page.locator('.formwork-map-area').last().click();
  const shown = async () => (await page.locator('.record-popup').innerText()).match(/AB-\d+/)?.[0];
  const first = await shown();
  expect(await owner.violations()).toEqual([]);
  await owner.button('Next answer').click();
  await expect.poll(shown).toBe(first === 'AB-0001' ? 'AB-0002' : 'AB-0001');
});
