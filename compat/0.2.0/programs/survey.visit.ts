import type { Page } from 'playwright';

export default async function visit(page: Page) {
  const report = () => page.getByRole('button', { name: 'Report' }).click();
  await page.locator('[data-document]', { hasText: 'Lalka' }).waitFor();
  await report();
  await page.locator('.formwork.survey [data-field-type="string"][data-required][data-invalid]').waitFor();
  await page.getByRole('textbox', { name: 'Site' }).fill('Marsh');
  await page.locator('.survey [data-action="move-down"]').first().click();
  await page.waitForFunction(() => JSON.stringify(sessionStorage).includes('Marsh'));
  await report();
  await page.locator('output', { hasText: 'Marsh | 2,48 | Rook,Wren | ASK { ?s ?p ?o }' }).waitFor();
  await page.getByRole('application', { name: 'Sites' }).click();
  await page.getByText('Site a').waitFor();
}
