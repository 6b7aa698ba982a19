import { defaultValues, defineFieldType, fieldTypes, parseDefinition } from '@formwork/spec';
import { outlineOf } from '@formwork/spec/inspect';
import { describe, expect, test } from 'vitest';
import {
  addField,
  changeType,
  deleteField,
  dependentsOf,
  duplicateField,
  insertField,
  moveField,
  positionAfter,
  setProperty,
} from './index.ts';
import { frozen, group, int, list, made, object } from './testing/edit.ts';

describe('the outline', () => {
  test.each([
    [[], 'walls'],
    [{ fields: [] }, 'daybed'],
    [{ definition: { fields: [] } }, 'daybed'],
    [{ type: 'object', properties: {} }, 'json-schema'],
    [{ fields: 3 }, 'unknown'],
    [null, 'unknown'],
  ])('tells the style of %j', (definition, style) => expect(outlineOf(definition).style).toBe(style));

  test('has every field of a definition with mistakes, and of a plugin’s container', () => {
    const card = defineFieldType({
      name: 'card',
      structure: (reader) => ({ kind: 'group', fields: reader.siblings() }),
    });
    const form = frozen([
      7,
      { type: 'nope', fields: [int('a')] },
      { type: 'Card', fields: [list('l', [int('b', { size: '2' })])] },
    ]);
    expect(
      outlineOf(form, [{ types: [card] }]).all.map(
        ({ path, kind, repeats }) => `${path.join('.')} ${kind}${repeats ? 's' : ''}`,
      ),
    ).toEqual([
      '0 value',
      '1 object',
      '1.fields.0 value',
      '2 group',
      '2.fields.0 list',
      '2.fields.0.item object',
      '2.fields.0.item.fields.0 values',
    ]);
  });
});

describe('setting a property', () => {
  const form = frozen({
    definition: { x: 1, fields: [{ odd: [1], type: 'int', min: 1, name: 'a' }, int('b')] },
    token: 't',
  });
  const path = ['definition', 'fields', 0];

  test('keeps key order and unknown properties, and shares the rest', () => {
    const next = made(setProperty(form, path, 'min', 2));
    expect(JSON.stringify(next)).toBe(JSON.stringify(form).replace('"min":1', '"min":2'));
    expect(next.definition.fields[1]).toBe(form.definition.fields[1]);
    expect(Object.keys(made(setProperty(form, path, 'min', undefined)).definition.fields[0])).toEqual([
      'odd',
      'type',
      'name',
    ]);
    expect(made(setProperty(form, [], 'title', 'T')).definition.title).toBe('T');
  });

  test('changes nothing when the value is the same', () => {
    expect(setProperty(form, path, 'odd', [1]).definition).toBe(form);
    expect(setProperty(form, path, 'max', undefined).definition).toBe(form);
  });

  test('makes a list where the path has a number', () => {
    const check = { rule: 'this > 1', message: 'm' };
    expect(made(setProperty(form, path, ['checks', 0], check)).definition.fields[0].checks).toEqual([check]);
  });

  test('never turns Walls into Daybed', () =>
    expect(setProperty([], [], 'title', 'T')).toMatchObject({ code: 'walls_style' }));
});

describe('adding', () => {
  test.each([...fieldTypes().keys()].filter((type) => !['oneof', 'anyof'].includes(type)))(
    'a %s is valid at once',
    (type) => {
      expect(made(addField([], {}, { type }))).toHaveLength(1);
      expect(made(addField({ title: 'T' }, {}, { type, label: 'L' })).fields).toHaveLength(1);
    },
  );

  test('goes into rows, and never hides a field from a rule', () => {
    const form = frozen([int('rate'), list('days', [int('pay', { compute: 'rate' })])]);
    const result = addField(form, { parent: [1], index: 0 }, { type: 'int', label: 'Rate' });
    expect(result.path).toEqual([1, 'item', 'fields', 0]);
    expect(made(result)[1].item.fields.map(({ name }) => name)).toEqual(['rate_2', 'pay']);
    expect(addField(form, { parent: [0] }, { type: 'int' })).toMatchObject({ code: 'not_container' });
    expect(addField({ type: 'object', properties: {} }, {}, { type: 'int' })).toMatchObject({ code: 'not_container' });
  });

  test('a pasted group gets free names, and its rules follow, wherever it lands', () => {
    const pasted = group([int('a'), int('b', { compute: 'a + z' })]);
    const expected = group([int('a_2'), int('b', { compute: 'a_2 + z' })]);
    expect(made(insertField([int('a'), int('z')], {}, pasted))[2]).toEqual(expected);
    expect(made(insertField([int('a'), int('z')], { index: 0 }, pasted))[0]).toEqual(expected);
  });

  test.each([[[0]], [['definition', 0]], [['fields', 0]], [['definition', 'fields', 0]]])('after %j', (path) => {
    const form = path.reduceRight((inner, key) => (key === 0 ? [inner] : { [key]: inner }), int('a'));
    expect(addField(form, positionAfter(path), { type: 'int' }).path).toEqual(path.with(-1, 1));
  });
});

describe('a move', () => {
  test('counts gaps as they were, and tracks paths', () => {
    const form = frozen([int('a'), int('b'), group([int('c')])]);
    expect(made(moveField(form, [0], { index: 2 })).map(({ name }) => name)).toEqual(['b', 'a', undefined]);
    expect(moveField(form, [0], { index: 1 }).definition).toBe(form);
    const { path, track } = moveField(form, [0], { parent: [2], index: 0 });
    expect([path, track([1]), track([2, 'fields', 0])]).toEqual([[1, 'fields', 0], [0], [1, 'fields', 1]]);
    expect(moveField(form, [2], { parent: [2] })).toMatchObject({ code: 'into_itself' });
  });

  test('into and out of an object rewrites the paths', () => {
    const outside = [
      object('o', [int('b', { compute: 'a' })]),
      int('c', { compute: '{a}+1', visibleWhen: '{"var": "a"}' }),
      int('a'),
    ];
    const inside = made(moveField(frozen(outside), [2], { parent: [0] }));
    expect(inside).toEqual([
      object('o', [int('b', { compute: 'a' }), int('a')]),
      int('c', { compute: 'o.{a}+1', visibleWhen: '{"var": "o.a"}' }),
    ]);
    expect(made(moveField(inside, [0, 'fields', 1], {}))).toEqual(outside);
  });

  test('says why a rule could not follow', () => {
    const form = frozen([
      int('a', { label: 'A' }),
      int('c', { compute: 'a' }),
      list('l', [int('b'), int('d', { compute: 'b' })]),
      object('o', [int('a')]),
    ]);
    expect(moveField(form, [0], { parent: [2] })).toMatchObject({
      code: 'rule_breaks',
      params: { field: 'c', target: 'A' },
    });
    expect(moveField(form, [2, 'item', 'fields', 1], {})).toMatchObject({
      code: 'rule_breaks',
      params: { target: 'b' },
    });
    expect(moveField(form, [1], { parent: [3] })).toMatchObject({ code: 'rule_breaks' });
    expect(moveField(form, [0], { parent: [3] })).toMatchObject({ code: 'name_taken' });
    expect(moveField([int('a'), group([], { visibleWhen: 'a > 1' })], [0], { parent: [1] })).toMatchObject({
      code: 'rule_cycle',
    });
  });

  test('keeps `{{…}}` a formula, or plain text', () => {
    const form = [
      int('a'),
      { type: 'annotation', label: '{{.Subj}}' },
      group([int('b', { hint: '{{a}}' })], { markdown: true }),
    ];
    expect(made(moveField(form, [1], { parent: [2] }))[1].fields[1].markdown).toBe(false);
    expect(made(moveField(form, [2, 'fields', 0], {}))[3].markdown).toBe(true);
  });

  test('takes along the default that an object gave the field', () => {
    const form = frozen([object('o', [int('a'), int('b')], { default: { a: 1, b: 2 } })]);
    expect(defaultValues(parseDefinition(made(moveField(form, [0, 'fields', 0], {}))))).toEqual({ o: { b: 2 }, a: 1 });
    expect(defaultValues(parseDefinition(made(changeType(form, [0], 'group'))))).toEqual({ a: 1, b: 2 });
    expect(made(moveField(form, [0, 'fields', 0], { parent: [0] }))[0].default).toBe(form[0].default);
  });
});

describe('a copy', () => {
  test('gets fresh names, and only its inner rules follow', () => {
    const form = frozen([group([int('a'), int('b', { compute: 'a + z' })]), int('z'), int('c', { compute: 'a + b' })]);
    const next = made(duplicateField(form, [0]));
    expect(next).toEqual(form.toSpliced(1, 0, group([int('a_2'), int('b_2', { compute: 'a_2 + z' })])));
    expect(next[0]).toBe(form[0]);
  });

  test('of an object keeps the names inside it', () => {
    const copy = (name) => object(name, [int('a'), int('b', { compute: `a + ${name}.a` })]);
    expect(made(duplicateField([copy('o')], [0]))).toEqual([copy('o'), copy('o_2')]);
  });
});

describe('a delete', () => {
  const keep = { rule: 'this > 0', message: 'kept' };
  const form = frozen({
    markdown: true,
    fields: [
      int('a'),
      object(
        'o',
        [
          int('a'),
          int('b', {
            visibleWhen: 'a > 1',
            label: '{{a}} of {{c}}',
            checks: [{ rule: 'a', message: '1' }, keep, { rule: { var: 'a' }, message: '2' }],
          }),
        ],
        { default: { a: 1 } },
      ),
      int('c', { compute: 'a', sourceParams: { p: 'o.a' } }),
    ],
  });
  const path = ['fields', 1, 'fields', 0];

  test('lists what depends on the field', () => {
    const found = dependentsOf(form, path).map(({ field, property }) => `${field.name} ${property}`);
    expect(found).toEqual(['b label', 'b visibleWhen', 'b checks', 'c sourceParams']);
    expect(dependentsOf(form, ['fields', 1]).map(({ property }) => property)).toEqual(['sourceParams']);
  });

  test('takes just those along, so that none comes to mean another field', () => {
    expect(made(deleteField(form, path)).fields).toEqual([
      int('a'),
      object('o', [int('b', { label: '… of {{c}}', checks: [keep] })], { default: {} }),
      int('c', { compute: 'a' }),
    ]);
  });

  test('leaves the other checks of JSON text as they were written', () => {
    const checks = (...rules) =>
      `[\n  ${rules.map((rule) => `{ "rule": "${rule}", "message": "m" }`).join(',\n  ')}\n]`;
    expect(made(deleteField([int('a'), int('b', { checks: checks('a', 'this', 'a') })], [0]))[0].checks).toBe(
      checks('this'),
    );
  });
});

describe('a change of type', () => {
  test('keeps what the new type can use, in its place', () => {
    const form = frozen([
      { odd: 1, type: 'int', name: 'a', min: 1, default: 5, widget: 'slider', visibleWhen: 'true' },
    ]);
    expect(JSON.stringify(made(changeType(form, [0], 'number')))).toBe(
      '[{"odd":1,"type":"number","name":"a","min":1,"default":5,"visibleWhen":"true"}]',
    );
    expect(made(changeType(form, [0], 'date'))).toEqual([{ odd: 1, type: 'date', name: 'a', visibleWhen: 'true' }]);
    expect(made(changeType([{ name: 'a', type: 'enum', choices: ['x'] }], [0], 'choices'))[0].choices).toEqual(['x']);
  });

  test('gives the new type what it needs, or leaves that to the author', () => {
    expect(made(changeType([int('a', { min: 5 })], [0], 'range'))).toEqual([
      { name: 'a', type: 'range', min: 5, max: 100 },
    ]);
    expect(changeType([int('a')], [0], 'oneof').definition).toEqual([{ name: 'a', type: 'oneof' }]);
  });

  test('keeps the fields inside, and the rules about them', () => {
    const form = frozen([group([int('a')], { label: 'Home' }), int('c', { compute: 'a' })]);
    const next = made(changeType(form, [0], 'object'));
    expect(next).toEqual([object('home', [int('a')], { label: 'Home' }), int('c', { compute: 'home.a' })]);
    expect(made(changeType(next, [0], 'group'))[1].compute).toBe('a');
    expect(made(changeType([form[0]], [0], 'list'))).toEqual([list('home', [int('a')], { label: 'Home' })]);
    expect(changeType(form, [0], 'list')).toMatchObject({ code: 'rule_breaks' });
    expect(changeType(form, [0], 'string')).toMatchObject({ code: 'has_fields' });
    expect(changeType(form, [0, 'fields', 0], 'annotation')).toMatchObject({ code: 'rule_breaks' });
  });

  test('between an object and a list keeps rules that are inside it', () => {
    const fields = [int('a'), int('b', { compute: 'a' })];
    expect(made(changeType([list('l', fields)], [0], 'object'))).toEqual([object('l', fields)]);
    expect(made(changeType([object('l', fields)], [0], 'list'))).toEqual([list('l', fields)]);
    expect(changeType([list('l', fields), int('n', { compute: 'count(l)' })], [0], 'object')).toMatchObject({
      code: 'rule_breaks',
    });
  });
});
