import { describe, expect, test } from 'vitest';
import { defaultValues, defineFieldType, parseDefinition, validate } from '../index.ts';

function issuesOf(definition, options) {
  try {
    parseDefinition(definition, options);
  } catch (error) {
    return error.issues;
  }
  return [];
}

describe('files', () => {
  const text = `// A survey\r\n{title: 'Café – €5', fields: [{name: 'a', type: 'INT',},],}`;
  const utf16 = Buffer.from(`\uFEFF${text}`, 'utf16le');
  test.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE', utf16],
    ['UTF-16BE', Buffer.from(utf16).swap16()],
    ['UTF-16 with no mark', Buffer.from(text, 'utf16le')],
    ['Windows-1252', Buffer.from(text.replace('–', '\x96').replace('€', '\x80'), 'latin1')],
    ['an ArrayBuffer', new TextEncoder().encode(text).buffer],
  ])('reads %s', (_name, bytes) => {
    expect(parseDefinition(bytes).title).toBe('Café – €5');
  });

  test.each([
    ['Windows-1251', Buffer.from([0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2])],
    ['UTF-8 with a stray byte', Buffer.concat([Buffer.from('café '), Buffer.from([0xeb])])],
  ])('does not misread %s', (_name, title) => {
    const bytes = Buffer.concat([Buffer.from('{fields: [],\ntitle: "'), title, Buffer.from('"}')]);
    expect(issuesOf(bytes)[0].message).toContain('line 2 does not read as Windows-1252');
  });

  test.each([
    ['[\n  {name: "a" type: "int"}]', "Unexpected character 't' at line 2, column 14"],
    ['[{name: "a,\n}]', 'Unclosed text at line 1, column 12'],
    [
      '[{name: "a", type: "int",\n max: 9007199254740993}]',
      'A number has more digits than can be kept at line 2, column 7',
    ],
    ['', 'The text is empty, so there is no JSON at line 1, column 1'],
  ])('places the mistake in %j', (source, message) => {
    expect(issuesOf(source)).toEqual([{ path: [], code: 'syntax', message }]);
  });
});

test('every mistake is reported at once, with its path', () => {
  const fields = [
    { name: 'a', type: 'integer' },
    { type: 'int', min: 'x' },
    { name: 'r', type: 'range', min: 1 },
    { name: 'p', type: 'regex', regex: '(' },
    { name: 'd', type: 'int', default: 'x' },
  ];
  const issues = issuesOf({ definition: { fields } });
  expect(issues.map(({ path }) => path.slice(2).join('.'))).toEqual([
    '0.type',
    '1.min',
    '1.name',
    '2.max',
    '3.regex',
    '4.default',
  ]);
  expect(issues[0].message).toContain('Did you mean “int”?');
});

test('a near miss is a warning, and an unknown property is kept', () => {
  const spec = parseDefinition([{ name: 'a', type: 'int', desciption: 'x', css: 'bold', mni: 1 }]);
  expect(spec.warnings.map(({ message }) => message.match(/mean “(\w+)/)[1])).toEqual(['description', 'min']);
  expect(spec.root.scope.fields[0].properties.css).toBe('bold');
});

test.each([
  ['date_of_birth', 'Date of birth'],
  ['firstName', 'First name'],
  ['SPARQL query', 'SPARQL query'],
  ['_', '_'],
])('%s is labelled %s', (name, label) => {
  expect(parseDefinition([{ name, type: 'int' }]).root.scope.fields[0].label).toBe(label);
});

test.each([
  [
    { type: 'point', size: '2', default: [1, 2] },
    [
      [1, 2],
      [1, 2],
    ],
  ],
  [
    { type: 'point', size: '1+', default: '[[1, 2], [3, 4]]' },
    [
      [1, 2],
      [3, 4],
    ],
  ],
  [{ type: 'string', size: '1+', default: '["a"]' }, ['["a"]']],
  [{ type: 'choices', choices: ['a', 'b'], default: "['a']" }, ['a']],
  [{ type: 'enum', choices: [{ value: 1 }], default: '1' }, 1],
  [{ type: 'object', size: '2', fields: [{ name: 'n', type: 'int', default: 1 }] }, [{ n: 1 }, { n: 1 }]],
  [
    {
      type: 'list',
      default: [{ n: 5 }, {}],
      item: { type: 'object', fields: [{ name: 'n', type: 'int', default: 1 }] },
    },
    [{ n: 5 }, { n: 1 }],
  ],
])('the default of %j is %j', (field, expected) => {
  expect(defaultValues(parseDefinition([{ name: 'v', ...field }]))).toEqual({ v: expected });
});

describe('models', () => {
  const node = (required) => ({
    fields: [
      { name: 'name', type: 'string', default: 'x' },
      { name: 'parent', type: 'object', model: 'node', required },
    ],
  });

  test('one may refer to itself through an optional field', () => {
    const spec = parseDefinition(node(false), { models: { node: node(false) } });
    expect(defaultValues(spec)).toEqual({ name: 'x' });
    expect(validate(spec, { name: 'a', parent: { name: 'b', parent: { name: 1 } } }).issues[0].path).toEqual([
      'parent',
      'parent',
      'name',
    ]);
  });

  test('but may not require itself, or name one that is not there', () => {
    expect(issuesOf(node(true), { models: { node: node(true) } })[0].code).toBe('endless_model');
    expect(issuesOf(node(true), { models: {} })[0].code).toBe('unknown_model');
  });

  test('one that is still to come refuses values until it is supplied', () => {
    const spec = parseDefinition(node(false));
    const record = { name: 'a', parent: { name: 'b' } };
    expect(validate(spec, record).issues[0].code).toBe('model_missing');
    expect(validate(spec.extend({ models: { node: node(false) } }), record).value).toEqual(record);
  });
});

describe('limits', () => {
  const nest = (levels, more) =>
    Array.from({ length: levels }).reduce(
      (fields) => [{ name: 'a', type: 'object', required: true, ...more, fields }],
      [{ name: 'a', type: 'int' }],
    );
  const cyclic = [{ name: 'a', type: 'form' }];
  cyclic[0].fields = cyclic;
  const doubling = (id) => ({
    fields: ['a', 'b'].map((name) =>
      id < 40 ? { name, type: 'object', model: String(Number(id) + 1) } : { name, type: 'int' },
    ),
  });
  const chain = (id) => ({
    fields: [id < 9000 ? { name: 'a', type: 'object', model: String(Number(id) + 1) } : { name: 'a', type: 'int' }],
  });

  test.each([
    ['deep nesting', () => nest(100_000)],
    ['a cyclic object', () => cyclic],
    ['too many fields', () => Array.from({ length: 20_001 }, (_, index) => ({ name: `f${index}`, type: 'int' }))],
    ['too much text', () => `[${' '.repeat(5_000_000)}]`],
    ['a huge size', () => [{ name: 'a', type: 'int', size: '100001', default: 1 }]],
    ['sizes that multiply', () => nest(3, { size: '100' })],
    ['models that multiply', () => doubling(0), doubling],
    ['a long chain of models', () => chain(0), chain],
  ])('refuses %s', (_name, make, models) => {
    expect(issuesOf(make(), { models }).at(-1).code).toBe('limit');
  });

  test('allows 128 levels, and each limit is an option', () => {
    const record = Array.from({ length: 129 }).reduce((a) => ({ a }), 1);
    expect(validate(parseDefinition(nest(128)), record).ok).toBe(true);
    expect(issuesOf(nest(3), { limits: { depth: 2 } })[0].code).toBe('limit');
  });
});

test('a plugin adds a type, with its messages in any language', () => {
  const even = defineFieldType({
    name: 'even',
    check: (input, _options, context) => (input % 2 === 0 ? input : context.refuse('odd')),
  });
  const messages = { en: { odd: '{label} must be even' }, fr: { odd: '{label} doit être pair' } };
  const spec = parseDefinition([{ name: 'n', type: 'even', label: { en: 'Count', fr: 'Nombre' } }], {
    plugins: [{ types: [even], messages }],
  });
  expect(validate(spec, { n: '4' }).value).toEqual({ n: 4 });
  expect(validate(spec, { n: 3 }, { locale: 'fr-CA' }).issues).toEqual([
    { path: ['n'], code: 'odd', message: 'Nombre doit être pair' },
  ]);
});
