import { expect, test } from 'vitest';
import { box, button, mountBuilder, onCanvas, press } from '../testing/mount-builder.tsx';

const START = [{ name: 'a', type: 'string', label: 'A' }];

test.each([
  ['at once', (next, set) => set(next)],
  ['as a copy', (next, set) => set(structuredClone(next))],
  ['late, as text', (next, set) => setTimeout(() => set(JSON.stringify(next)), 40)],
])('a host that hands each change back %s loses no keystroke, and the typing is one undo step', async (_, relay) => {
  const host = await mountBuilder(START, { relay });
  await onCanvas('A').click();
  await box('Label').click();
  await press('{End} lx{Backspace}ong label');
  await new Promise((resolve) => setTimeout(resolve, 80));
  await expect.element(box('Label')).toHaveValue('A long label');
  expect(host.value[0].label).toBe('A long label');
  await press('{Control>}z{/Control}');
  await expect.element(box('Label')).toHaveValue('A');
  expect(host.value).toEqual(START);
  await expect.element(button('Undo')).toHaveAttribute('aria-disabled', 'true');
});

test('a value from outside replaces the form and its settings, and cannot be undone', async () => {
  const host = await mountBuilder(START);
  await onCanvas('A').click();
  await box('Label').fill('Mine');
  host.set([{ name: 'b', type: 'string', label: 'Theirs' }]);
  await expect.element(box('Label')).toHaveValue('Theirs');
  await expect.element(box('Name')).toHaveValue('b');
  await press('{Control>}z{/Control}');
  expect(host.changes).toHaveLength(1);
});

test('keys act only inside it, and Enter does not submit a form around it', async () => {
  const host = await mountBuilder(START, { isInForm: true });
  await onCanvas('A').click();
  await box('Label').fill('B');
  await press('{Enter}');
  await box('The host’s own').click();
  await press('x{Control>}z{/Control}{Delete}');
  expect([host.changes.length, host.submits]).toEqual([1, 0]);
});

test('a keystroke draws only the fields near the one that changed', async () => {
  const drawn = new Set();
  const Counted = ({ label }) => void drawn.add(label);
  const fields = Array.from({ length: 100 }, (_, index) => ({ name: `f${index}`, type: 'email' }));
  await mountBuilder(fields, { plugins: [{ widgets: { email: Counted } }] });
  await onCanvas('F0').click();
  drawn.clear();
  await box('Label').fill('First');
  await expect.element(onCanvas('First')).toBeVisible();
  expect([drawn.has('First'), drawn.has('F50')]).toEqual([true, false]);
});
