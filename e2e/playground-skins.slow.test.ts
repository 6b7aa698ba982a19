import { createClient } from '@formwork/client';
import { expect, test } from 'vitest';
import { serve, visitor } from './harness.ts';

const MARKS = { Default: 'select', Radix: 'button[role=combobox]', MUI: '.MuiInputBase-root' };
const DEFINITION =
  "[{name: 'name', type: 'string'}, {name: 'day', type: 'enum', choices: ['Mo', 'Tu', 'We', 'Th', 'Fr']}]";

function requestsOf(page) {
  const addresses = [];
  page.on('request', (request) => addresses.push(request.url()));
  return () => addresses.join();
}

test('the playground changes skin under its strict policy, and keeps the answers and the choice', async () => {
  const { url } = await serve();
  const user = await visitor();
  const { page } = user;
  const fetched = requestsOf(page);
  const form = page.getByRole('region', { name: 'Form' });
  await page.goto(url);
  await user.tab('JSON').click();
  await user.box('Definition').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(DEFINITION);
  await user.box('Name').fill('Ada');
  const [left, right] = [await user.box('Definition').boundingBox(), await form.boundingBox()];
  expect(right.x).toBeGreaterThan(left.x + left.width);
  expect(fetched()).not.toMatch(/(radix|mui)-skin/);

  for (const [skin, day] of [
    ['Radix', 'Tu'],
    ['Default', undefined],
    ['MUI', 'We'],
  ]) {
    await page.getByRole('radio', { name: skin }).click();
    await form.locator(MARKS[skin]).filter({ visible: true }).first().waitFor();
    expect(await user.box('Name').inputValue()).toBe('Ada');
    expect(await user.violations()).toEqual([]);
    if (!day) continue;
    // An open list is what adds styles to the page.
    await form.getByRole('combobox').click();
    await page.getByRole('option', { name: day }).click();
    await user.sees(`"day": "${day}"`);
  }
  expect(fetched()).toMatch(/radix-skin.*mui-skin/);
  await page.reload();
  await form.locator(MARKS.MUI).first().waitFor();
});

test('a skin that cannot be fetched leaves the form as it was', async () => {
  const { url } = await serve();
  const user = await visitor();
  await user.page.route(/mui-skin/, (route) => route.abort());
  await user.page.goto(`${url}/examples/todo`);
  await user.tab('JSON').click();
  await user.box('Task').fill('Sow leeks');
  await user.page.getByRole('radio', { name: 'MUI' }).click();
  await user.sees('That skin could not be loaded');
  expect(await user.box('Task').inputValue()).toBe('Sow leeks');
});

test('the page for filling in fetches no skin, menu or dialog', async () => {
  const { url } = await serve();
  const model = await createClient({ url }).createModel({ definition: [{ name: 'word', type: 'string' }] });
  const user = await visitor();
  const scripts = [];
  user.page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()));
  await user.page.addInitScript(() => localStorage.setItem('formwork-demo:skin', 'mui'));
  await user.page.goto(`${url}/f/${model}`);
  await user.box('Word').waitFor();
  await user.page.waitForLoadState('networkidle');
  expect(scripts).not.toEqual([]);
  expect((await Promise.all(scripts)).join().match(/data-radix|--radix|MuiInputBase/)?.[0]).toBeUndefined();
});
