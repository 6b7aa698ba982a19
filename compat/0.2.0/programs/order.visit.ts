import type { Page } from 'playwright';

export default async function visit(page: Page) {
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  await press('Large');
  await page.locator('input[type=file]').setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('Hello') });
  await page.getByText('a.txt is done').waitFor();
  await page.locator('section input').fill('0.1');
  await page.locator('[data-action="add"]').click();
  await page.locator('section input').nth(1).fill('0.2');
  await page.getByText('So far 0.3').waitFor();
  await page.getByRole('checkbox', { name: 'I agree' }).check();
  await press('Find the code');
  await press('Submit');
  await page.locator('output', { hasText: 'Large,Ayr,X1,a.txt,0.3,true' }).waitFor();
}
