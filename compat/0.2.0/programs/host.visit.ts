import type { Page } from 'playwright';

export default async function visit(page: Page) {
  await page.getByLabel('Nickname').fill('Ada');
  await page.getByLabel('Age').fill('17');
  await page.getByRole('button', { name: 'Save' }).click();
  await page.locator('[data-field-type="int"][data-invalid]').waitFor();
  await page.getByLabel('Age').fill('36');
  await page.getByRole('button', { name: 'Use our town' }).click();
  await page.getByRole('button', { name: 'Save' }).click();
  await page.locator('output', { hasText: 'Ada,36.0,Ayr' }).waitFor();
}
