import { expect, test } from 'vitest';
import { blockWrites, draftHas, leftInStorage, publishPoll, submit } from './filling-in.ts';

const text = (name, more) => ({ name, type: 'string', ...more });
const BEFORE = [
  text('name'),
  text('town', { label: 'Where do you live?' }),
  text('pet', { label: 'Your pet' }),
  { name: 'drink', type: 'enum', choices: ['Tea', 'Cocoa', 'Milk'] },
  { name: 'days', type: 'choices', choices: ['Monday', 'Friday', 'Sunday'] },
];
const AFTER = [
  text('name'),
  text('city', { label: 'Where do you live?' }),
  { name: 'drink', type: 'enum', choices: ['Tea', 'Milk'] },
  { name: 'days', type: 'choices', choices: ['Monday', 'Friday'] },
  text('job'),
];

const lookAgain = (page) => page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));

const WAYS = {
  'the page is open': async ({ page }, edit) => (await edit(), lookAgain(page)),
  'Submit finds it out': async ({ page }, edit) => (await edit(), submit(page)),
  'there is a draft': async ({ page }, edit) => (await edit(), page.reload()),
  async 'the answer is waiting'({ page, sees }, edit) {
    const mend = await blockWrites(page);
    await submit(page);
    await sees('Your answer is waiting');
    await edit();
    await mend();
  },
};

test.each(Object.keys(WAYS))('a form is edited while %s, and no answer goes unsaid', async (way) => {
  const poll = await publishPoll(BEFORE);
  const { page, box } = poll;
  await page.goto(poll.link);
  await box('Name').fill('Ada');
  await box('Where do you live?').fill('Leeds');
  await box('Your pet').fill('A parrot');
  for (const choice of ['Cocoa', 'Monday', 'Sunday']) await page.getByLabel(choice).check();
  await WAYS[way](poll, () => poll.client.putDefinition(poll.model, AFTER));

  async function expectRefitted() {
    await poll.sees('This form has changed');
    await expect
      .poll(() => page.locator('dt, dd').allInnerTexts())
      .toEqual(['Your pet', 'A parrot', 'Drink', 'Cocoa', 'Days', 'Sunday']);
    await expect.poll(() => box('Where do you live?').inputValue()).toBe('Leeds');
  }
  await expectRefitted();
  expect(await poll.violations()).toEqual([]);
  expect(await poll.records()).toEqual([]);
  if (way === 'there is a draft') await page.reload().then(expectRefitted);

  await box('Job').fill('Engineer');
  await page.getByLabel('Tea').check();
  await submit(page);
  if (way === 'the page is open') await poll.sees('Read the note above').then(() => submit(page));
  await poll.sees('Thank you');
  expect(await poll.records()).toEqual([
    { name: 'Ada', city: 'Leeds', drink: 'Tea', days: ['Monday'], job: 'Engineer' },
  ]);
  await expect.poll(() => leftInStorage(page)).toEqual([]);
});

test('a waiting answer goes through an edit that costs it nothing, and comes back from one that would hide a part', async () => {
  const poll = await publishPoll([text('name'), text('pet')]);
  async function answerAcross(definition) {
    await poll.page.goto(poll.link);
    await poll.box('Name').fill('Ada');
    await poll.box('Pet').fill('A parrot');
    await WAYS['the answer is waiting'](poll, () => poll.client.putDefinition(poll.model, definition));
  }
  await answerAcross([text('name'), text('pet'), text('job', { required: false })]);
  await poll.sees('Thank you');
  await answerAcross([text('name'), text('pet', { visibleWhen: "name = 'Bo'" })]);
  await poll.page.getByRole('definition').getByText('A parrot').waitFor();
  expect(await poll.records()).toHaveLength(1);
});

test('an edit waits for an upload that is under way', async () => {
  const fields = [{ name: 'scan', type: 'file' }];
  const poll = await publishPoll(fields);
  const { page } = poll;
  await page.goto(poll.link);
  const upload = Promise.withResolvers();
  await page.route('**/files?*', upload.resolve);
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('abc') });
  const route = await upload.promise;
  await poll.client.putDefinition(poll.model, [...fields, text('job', { required: false })]);
  await Promise.all([page.waitForResponse('**/definition'), lookAgain(page)]);
  await page.waitForTimeout(2500);
  await route.continue();
  await poll.sees('This form has changed');
  await submit(page);
  await poll.sees('Thank you');
  expect(await poll.records()).toMatchObject([{ scan: { name: 'a.txt' } }]);
});

test('a closed form says so in place of its fields, and keeps what was typed or is waiting', async () => {
  const poll = await publishPoll({ title: 'Lunch', fields: [text('name')] });
  const { page, box, sees } = poll;
  const allow = (edit) => poll.client.patchPermissions(poll.model, { Everyone: [edit] });
  await page.goto(poll.link);
  await box('Name').fill('Ada');
  await allow('-create_record');
  await submit(page);
  await sees('What you entered is kept');
  expect(await box('Name').inputValue()).toBe('Ada');
  await page.reload();
  await sees('What you entered is kept');
  expect(await page.locator('form').count()).toBe(0);
  expect(await poll.violations()).toEqual([]);

  await allow('create_record');
  await lookAgain(page);
  await sees('Your earlier answers have been restored');
  await WAYS['the answer is waiting'](poll, () => allow('-create_record'));
  await sees(/was not accepted.*This form is closed/);
  await allow('create_record');
  await page.reload();
  await sees('is open again');
  await submit(page);
  await sees('Thank you');
  expect(await poll.records()).toEqual([{ name: 'Ada' }]);
});

test('the page starts in the browser’s language, and switches to any of the form’s with no answer lost', async () => {
  const fields = [
    text('name', { label: { en: 'Name', fr: 'Nom', ar: 'الاسم', he: 'שם' } }),
    { name: 'height', type: 'decimal', label: { en: 'Height', fr: 'Taille' } },
    { name: 'pin', type: 'password' },
  ];
  const poll = await publishPoll({ title: { en: 'About you', fr: 'Vous' }, fields }, { locale: 'fr-CA' });
  const { page, box, button } = poll;
  const languageOf = (selector) =>
    page.locator(selector).evaluate((one) => `${one.lang} ${getComputedStyle(one).direction}`);
  await page.goto(poll.link);
  await box('Nom').fill('Ada');
  await box('Taille').fill('1,625');
  await page.getByLabel('Pin', { exact: true }).fill('hunter2');
  expect([await languageOf('html'), await page.title()]).toEqual(['fr-CA ltr', 'Vous · Formwork']);
  const picker = page.getByRole('combobox');
  expect(await picker.getByRole('option').allInnerTexts()).toEqual(['English', 'Français', 'العربية', 'עברית']);

  // Formwork has no Hebrew, so the page's own words are English.
  await picker.selectOption('he');
  await expect.poll(async () => [await languageOf('html'), await languageOf('form')]).toEqual(['en ltr', 'he rtl']);
  await picker.selectOption('ar');
  await expect.poll(() => languageOf('html')).toBe('ar rtl');
  expect(await box('الاسم').inputValue()).toBe('Ada');
  expect(await poll.violations()).toEqual([]);
  await picker.selectOption('en');
  expect(await box('Height').inputValue()).toBe('1.625');
  await button('Submit').click();
  await poll.sees('Thank you');
  expect(await poll.records()).toEqual([{ name: 'Ada', height: 1.625, pin: 'hunter2' }]);
  await page.reload();
  await box('Name').waitFor();
});

test('the address fills a form in, and a draft wins over it', async () => {
  const poll = await publishPoll([
    text('name'),
    { name: 'age', type: 'int' },
    { name: 'member', type: 'boolean' },
    { name: 'sizes', type: 'choices', choices: [1, 2, 3] },
    { name: 'home', type: 'object', fields: [text('town'), text('code')] },
    { name: 'pin', type: 'password', required: false },
  ]);
  const { page } = poll;
  await page.goto(
    `${poll.link}?name=Ada&age=36&member=yes&sizes=1&sizes=3&home.town=50%2525+Leeds&home[code]=007&pin=x&utm=1`,
  );
  await poll.box('Name').fill('Bo');
  await draftHas(page, 'Bo');
  await page.reload();
  await poll.sees('Your earlier answers have been restored');
  await submit(page);
  await poll.sees('Thank you');
  expect(await poll.records()).toEqual([
    { name: 'Bo', age: 36, member: true, sizes: [1, 3], home: { town: '50%25 Leeds', code: '007' } },
  ]);
});

test('the address fills a JSON Schema’s form in, and the page loads nothing of the workshop', async () => {
  const properties = {
    age: { type: 'integer' },
    member: { type: 'boolean' },
    size: { enum: [1, 2] },
    code: { type: 'string' },
  };
  const poll = await publishPoll({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    type: 'object',
    properties,
  });
  const scripts = [];
  poll.page.on('request', (request) => request.resourceType() === 'script' && scripts.push(request.url()));
  await poll.page.goto(`${poll.link}?age=36&member=1&size=2&code=007`);
  await submit(poll.page);
  await poll.sees('Thank you');
  expect(await poll.records()).toEqual([{ age: 36, member: true, size: 2, code: '007' }]);
  expect(scripts).not.toEqual([]);
  expect(
    scripts.filter((url) => /\/(?:workshop|playground|form-pages|builder|publish|edit-form|fr|de|es|ar)-/.test(url)),
  ).toEqual([]);
});
