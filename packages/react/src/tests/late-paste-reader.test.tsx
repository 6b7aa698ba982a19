import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { box, mount } from '../testing/mount.tsx';

const chunk = vi.hoisted(() => Promise.withResolvers());
vi.mock('../skin/widgets/shape/read-pasted.ts', async (original) => (await chunk.promise, original()));

test('submit waits for the paste box’s reader, after Enter, Tab or neither', async () => {
  const forms = [];
  for (const keys of ['{Enter}', '{Tab}', '']) {
    const form = await mount([{ name: 'at', type: 'point' }]);
    await expect.poll(() => form.container.querySelector('.formwork-paste')).not.toBeNull();
    await userEvent.type(box('Paste GeoJSON, WKT or coordinates').last(), `52.5, 13.4${keys}`);
    await form.press();
    forms.push(form);
  }
  await new Promise((resolve) => setTimeout(resolve, 600));
  for (const { onSubmit } of forms) expect(onSubmit).not.toHaveBeenCalled();
  chunk.resolve();
  for (const { onSubmit } of forms)
    await expect.poll(() => onSubmit.mock.calls.map(([values]) => [values])).toEqual([[{ at: [13.4, 52.5] }]]);
});
