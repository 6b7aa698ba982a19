import { Form } from '@formwork/react';
import { defaultValues, validate } from '@formwork/spec';
import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { fromJsonSchema } from '../index.ts';

/** Each level holds the next one three times. */
function levels(count, required = [], more = {}) {
  const $defs = Array.from({ length: count }, (_, n) => {
    const next = n + 1 < count ? { $ref: `#/$defs/${n + 1}` } : { type: 'string' };
    return { type: 'object', properties: { name: { type: 'string' }, a: next, b: next, c: next }, required };
  });
  const root = { ...$defs[0], properties: { ...$defs[0].properties, ...more } };
  return fromJsonSchema({ ...root, $defs: Object.fromEntries($defs.entries()) });
}
const boxes = () => page.getByRole('textbox').elements().length;

test('a small schema is shown in full', async () => {
  await render(<Form definition={levels(3)} />);
  expect(boxes()).toBe(40);
});

test('a large one opens what the record holds, and the rest on request', async () => {
  const onSubmit = vi.fn();
  const record = { a: { b: { name: 'deep' } } };
  await render(<Form definition={levels(30)} defaultValues={record} onSubmit={onSubmit} />);
  expect(boxes()).toBe(3);
  await page.getByRole('button', { name: 'Add C' }).last().click();
  await page.getByRole('textbox').last().fill('new');
  await page.getByRole('button', { name: 'Submit' }).click();
  await expect.poll(() => onSubmit.mock.calls[0]?.[0]).toEqual({ ...record, c: { name: 'new' } });
});

test('a default that reaches into a folded part is kept', () => {
  const initial = { a: { b: { name: 'x' } } };
  expect(defaultValues(levels(30, [], { d: { $ref: '#/$defs/1', default: initial } }))).toEqual({ d: initial });
});

test('required parts fold when nothing else helps, and are still required', () => {
  const { issues } = validate(levels(30, ['a', 'b', 'c']), {});
  expect(issues.map(({ message }) => message)).toEqual(['A is required', 'B is required', 'C is required']);
});
