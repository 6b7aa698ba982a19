import type { Page } from 'playwright';

export default async function visit(page: Page) {
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const sees = (selector: string, hasText: string) => page.locator(selector, { hasText }).waitFor();
  await sees('[data-side-label] small', 'As in the passport');
  await press('Send');
  await sees('output', 'Not sent');

  await press('Use our city');
  await press('3 of 3');
  await press('Go to the code');
  await page.locator('input:focus').pressSequentially('used');
  await press('Book');
  await sees('[data-side-label] strong', 'That code was used');

  await page.getByRole('textbox', { name: 'Code' }).fill('new');
  await page.getByRole('textbox', { name: 'Guest' }).fill('Nobody');
  await sees('p', 'Hello Nobody');
  await press('Send');
  await sees('[data-side-label] strong', 'Give a real name');
  await page.getByRole('textbox', { name: 'Guest' }).fill('Ada');
  await press('Book');
  await sees('output', 'Ada,NEW,3,Ayr,2');

  await press('Start again');
  await press('Peek');
  await sees('output', 'Now Grace');
}
