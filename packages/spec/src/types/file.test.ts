import { expect, expectTypeOf, test } from 'vitest';
import {
  acceptsFile,
  createTranslator,
  parseDefinition,
  validate,
  type ValuesOf,
  valueToFiles,
  valueToText,
} from '../index.ts';
import { fileRulesOf } from '../internal.ts';

const specOf = (field, types = []) =>
  parseDefinition({ fields: [{ name: 'a', type: 'file', ...field }] }, { plugins: [{ types }] });
const fieldOf = (field, types = []) => specOf(field, types).root.scope.members.get('a');
function outcome(field, a) {
  const result = validate(specOf(field), { a });
  return result.ok ? result.value.a : result.issues.map(({ code, path }) => [code, ...path.slice(1)].join(' ')).join();
}

const PNG = { id: 'f1', name: 'a.png', type: 'image/png', size: 1000 };
const PDF = { id: 'f2', name: 'B.PDF', type: 'application/pdf', size: 1 };
const inline = (size) => ({
  name: 'a.txt',
  type: 'text/plain',
  size,
  url: `data:text/plain;base64,${btoa('x'.repeat(size))}`,
});

test.each([
  [undefined, true],
  ['image/*', true],
  [' .pdf , IMAGE/PNG', true],
  ['.PNG', true],
  ['*/*', true],
  ['image/jpeg,.pdf', false],
  ['video/*', false],
])('accept %j takes a PNG: %s', (accept, isTaken) => {
  expect(acceptsFile(accept, PNG)).toBe(isTaken);
});

test.each([
  [{ accept: 'image/*,.pdf', maxBytes: 1000 }, PNG, PNG],
  [{ accept: 'image/*,.pdf' }, PDF, PDF],
  [{ maxBytes: '999' }, PNG, 'file_size'],
  [{ accept: 'image/*' }, PDF, 'file_type'],
  [{}, 'a.png', 'not_file'],
  [{}, [PNG], 'not_file'],
  [{}, { ...PNG, size: -1 }, 'not_file'],
  [{}, { ...PNG, id: '' }, 'not_file'],
  [{}, { ...PNG, url: 'https://example.org' }, PNG],
  [{ size: 1 }, PNG, PNG],
  [{ size: '2-' }, [PNG, PDF], [PNG, PDF]],
  [{ size: '2-' }, [PNG, PDF, PNG], 'too_many'],
  [{ size: '2-' }, [], 'too_few'],
  [{ size: '2', required: false }, [], []],
  [{ size: '2-' }, PNG, 'not_list'],
  [{ size: '1+', accept: '.png' }, [PNG, PDF], 'file_type 1'],
  [{ type: 'signature' }, PNG, PNG],
  [{ type: 'signature' }, PDF, 'file_type'],
  [{ type: 'signature', size: 2 }, [PNG, PNG], [PNG, PNG]],
])('%j given %j gives %j', (field, value, expected) => {
  expect(outcome(field, value)).toEqual(expected);
});

test('a file in the record is a data: URL of the type and size that it claims, up to 1 MB', () => {
  for (const size of [0, 1, 2, 3, 1e6]) expect(outcome({}, inline(size))).toEqual(inline(size));
  expect(outcome({}, inline(1e6 + 1))).toBe('file_size');
  for (const lie of [{ size: 1 }, { type: 'image/png' }, { url: 'javascript:1' }, { url: 'https://example.org/a' }])
    expect(outcome({}, { ...inline(30), ...lie })).toBe('not_file');
});

test('a refusal names the file and the limit', () => {
  expect(validate(specOf({ maxBytes: 2_500_000 }), { a: { ...PNG, size: 3e6 } }).issues[0].message).toBe(
    'A takes files of up to 2.5 MB, and “a.png” is larger',
  );
});

test.each(Object.entries({ accept: 'pdf', maxBytes: '1 MB', maxPixels: -1, capture: 'left' }))(
  'a %s that cannot be read warns',
  (name, value) => {
    expect(specOf({ [name]: value }).warnings).toMatchObject([{ path: ['fields', 0, name], code: 'ignored_property' }]);
  },
);

test('the traits give the rules, the files and their names', () => {
  const field = fieldOf({ size: '1+', accept: '.png', maxBytes: 5 });
  expect(fileRulesOf(field)).toEqual({ accept: '.png', maxBytes: 5 });
  expect(valueToFiles(field, [PNG, 'x', null, PDF])).toEqual([PNG, PDF]);
  expect(valueToText(field, [PNG, PDF], createTranslator())).toBe('a.png, B.PDF');
  expect(valueToFiles(fieldOf({ type: 'json' }), PNG)).toEqual([]);
  expect(fileRulesOf(fieldOf({}, [{ name: 'file' }]))).toBeUndefined();
});

test('the values have types', () => {
  type Values = ValuesOf<{ fields: [{ name: 'a'; type: 'signature' }, { name: 'b'; type: 'file'; size: '3-' }] }>;
  expectTypeOf<Values['a']['size']>().toEqualTypeOf<number>();
  expectTypeOf<Values['b'][0]['name']>().toEqualTypeOf<string>();
});
