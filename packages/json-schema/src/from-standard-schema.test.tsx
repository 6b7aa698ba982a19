import { Form } from '@formwork/react';
import { validate, validateAsync } from '@formwork/spec';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page } from 'vitest/browser';
import { z } from 'zod';
import { fromStandardSchema } from './index.ts';

const box = (name) => page.getByRole('textbox', { name });
const submit = () => page.getByRole('button', { name: 'Submit' }).click();
const errors = () => Array.from(document.querySelectorAll('.formwork-error'), (error) => error.textContent);

async function mount(definition) {
  const onSubmit = vi.fn();
  await render(<Form definition={definition} onSubmit={(values) => void onSubmit(values)} />);
  return onSubmit;
}

const isMatch = ({ code, again }) => code === again;
const SCHEMAS = {
  Zod: z
    .object({ code: z.string().trim().max(2, 'Code is too long'), again: z.string(), n: z.string().transform(Number) })
    .refine(isMatch, { path: ['again'], message: 'Again must be the same' }),
  Valibot: toStandardJsonSchema(
    v.pipe(
      v.object({
        code: v.pipe(v.string(), v.trim(), v.maxLength(2, 'Code is too long')),
        again: v.string(),
        n: v.pipe(v.string(), v.transform(Number)),
      }),
      v.forward(v.check(isMatch, 'Again must be the same'), ['again']),
    ),
  ),
  ArkType: type({
    code: type('string.trim').to(type('string <= 2').configure({ message: 'Code is too long' })),
    again: 'string',
    n: 'string.numeric.parse',
  })
    .pipe((values) => values)
    .narrow(
      (values, context) => isMatch(values) || context.reject({ path: ['again'], expected: 'the same', actual: '' }),
    ),
};

test.each(Object.entries(SCHEMAS))('%s has the last word', async (_name, schema) => {
  const onSubmit = await mount(fromStandardSchema(schema));
  await box('Code').fill('abc');
  await box('Again').fill('x');
  await submit();
  await expect.poll(() => errors().toSorted()).toEqual(expect.arrayContaining(['N is required']));
  await page.getByRole('textbox', { name: 'N', exact: true }).fill('7');
  await expect.poll(errors).toContain('Code is too long');
  await box('Code').fill(' ab ');
  await expect.element(box('Again')).toHaveAccessibleDescription(/^again must be the same$/i);
  await box('Again').fill('ab');
  await submit();
  await expect.poll(() => onSubmit.mock.lastCall).toEqual([{ code: 'ab', again: 'ab', n: 7 }]);
});

test.each([
  ['Zod', (isFree) => z.object({ user: z.string().refine(isFree, 'Taken'), note: z.string().optional() })],
  [
    'Valibot',
    (isFree) =>
      toStandardJsonSchema(
        v.objectAsync({ user: v.pipeAsync(v.string(), v.checkAsync(isFree, 'Taken')), note: v.optional(v.string()) }),
      ),
  ],
])('a check of %s that waits is made, and its error stays until it is fixed', async (_name, make) => {
  const spec = fromStandardSchema(make(async (user) => user !== 'ada'));
  const onSubmit = await mount(spec);
  await box('User').fill('ada');
  await submit();
  await expect.poll(errors).toEqual(['Taken']);
  await box('Note').fill('x');
  expect(errors()).toEqual(['Taken']);
  await box('User').fill('bo');
  await expect.poll(errors).toEqual([]);
  await submit();
  await expect.poll(() => onSubmit.mock.lastCall).toEqual([{ user: 'bo', note: 'x' }]);

  expect(() => validate(spec, { user: 'ada' })).toThrow('use validateAsync');
  expect(await validateAsync(spec, { user: 'ada' })).toMatchObject({ issues: [{ path: ['user'], message: 'Taken' }] });
});

test('a date is entered in a date box', async () => {
  const onSubmit = await mount(fromStandardSchema(z.object({ day: z.coerce.date() })));
  await page.getByLabelText('Day').fill('2030-01-02');
  await submit();
  await expect.poll(() => onSubmit.mock.lastCall).toEqual([{ day: new Date('2030-01-02') }]);
});

test('a schema that was not wrapped says what to do', async () => {
  expect(() => fromStandardSchema(v.object({}))).toThrow('toStandardJsonSchema');
  await mount(z.object({}));
  expect(document.body.textContent).toContain('fromStandardSchema');
});
