import type { Page } from 'playwright';

export default async function visit(page: Page) {
  await page.getByText('Only when').first().waitFor();
  for (const name of ['Radix', 'MUI']) {
    const form = page.getByRole('form', { name });
    await form.getByRole('textbox', { name: 'Town' }).fill('Ayr');
    await form.getByRole('button', { name: 'Submit' }).click();
    await page.locator('#shown', { hasText: `${name} Ayr` }).waitFor();
  }
  await page.getByRole('button', { name: 'Single choice' }).click();
  await page.locator('pre', { hasText: '"choices"' }).waitFor();
}
