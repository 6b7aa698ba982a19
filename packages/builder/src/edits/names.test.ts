import { describe, expect, test } from 'vitest';
import { addField, getAt, nameAfterLabel, nameFromLabel, renameField, setText } from './index.ts';
import { frozen, group, int, list, made, object } from './testing/edit.ts';

const rename = (definition, path, name) => made(renameField(frozen(definition), path, name));

describe('a rename', () => {
  test.each([
    ['a+  ( a )*ab', 'x', 'x+  ( x )*ab'],
    ["IF(a>1,'a',“a”)", 'x', "IF(x>1,'a',“a”)"],
    ['{a} + a', 'x', '{x} + x'],
    ['a', 'No. of pages', '{No. of pages}'],
    ['a + 1', 'and', '{and} + 1'],
    ['a + 1', 'this', '{this} + 1'],
    ['a', 'null', '{null}'],
    ['a + 1', '2nd', '{2nd} + 1'],
    ['a + 1', 'x}\\', '{x\\}\\\\} + 1'],
    ['sum(a, ab)', 'sum', 'sum(sum, ab)'],
    ['{ "+" : [ {"var":"a"}, 1.0, "a" ] }', 'x"', '{ "+" : [ {"var":"x\\""}, 1.0, "a" ] }'],
    [
      { '+': [{ var: ['a', { var: 'a' }] }, { var: 'ab' }] },
      'x',
      { '+': [{ var: ['x', { var: 'x' }] }, { var: 'ab' }] },
    ],
    [{ missing: ['a', 'ab'] }, 'x', { missing: ['x', 'ab'] }],
    [{ missing: 'a' }, 'x', { missing: 'x' }],
    [{ missing_some: [1, ['ab', 'a']] }, 'x', { missing_some: [1, ['ab', 'x']] }],
  ])('changes only what it must in %j, to %j', (compute, name, expected) => {
    expect(rename([int('a'), int('ab'), int('c', { compute })], [0], name)[2].compute).toEqual(expected);
  });

  test('reaches every property that holds a rule', () => {
    const form = (a) => ({
      markdown: true,
      description: `Of {{${a}}}`,
      fields: [
        int(a),
        {
          name: 'b',
          type: 'enum',
          choices: ['a'],
          label: { en: `{{ ${a} }} a`, de: `\`{{a}}\` \\{{a}} {{${a}*2}}` },
          hint: `{{${a}}}`,
          placeholder: `{{${a}}}`,
          visibleWhen: `${a} > 0`,
          requiredWhen: `${a} > 1`,
          readOnlyWhen: { '>': [{ var: a }, 2] },
          choicesWhen: `choice.a = ${a}`,
          sourceParams: { a: a },
          checks: [{ rule: `this != ${a}`, message: 'a' }],
          custom: 'a',
        },
        int('c', {
          checks: `[ {"message": "a", /* why */ "rule": "${a} > 0"},\n {"rule": "{\\"var\\": \\"${a}\\"}", "message": "a"} ]`,
          sourceParams: `{ "a": {"var": "${a}"} }`,
        }),
        { type: 'annotation', label: '{{a}}', markdown: false },
      ],
    });
    expect(JSON.stringify(rename(form('a'), ['fields', 0], 'x'))).toBe(JSON.stringify(form('x')));
  });

  test('leaves the rules that meant another field of that name', () => {
    const form = (outer, inner) => [
      int(outer),
      list('rows', [int(inner), int('near', { compute: inner }), int('logic', { compute: { var: inner } })], {
        checks: [{ rule: `sum(this.${inner}) > ${outer}`, message: '-' }],
      }),
      int('far', {
        compute: `${outer} + sum(rows.${inner}) + rows.0.${inner} + sum(each(rows, ${inner})) + rows.length`,
      }),
      int('mapped', {
        compute: { reduce: [{ var: 'rows' }, { '+': [{ var: `current.${inner}` }, { var: outer }] }, { var: outer }] },
        visibleWhen: { some: [{ filter: [{ var: 'rows' }, { var: inner }] }, { var: inner }] },
      }),
    ];
    expect(rename(form('a', 'a'), [0], 'x')).toEqual(form('x', 'a'));
    expect(rename(form('a', 'a'), [1, 'item', 'fields', 0], 'x')).toEqual(form('a', 'x'));
  });

  test('follows paths through `size`, groups and names with dots, and keeps their spelling', () => {
    const form = (name) => [
      group([object('p.q', [int(name)], { size: '1+' })]),
      int('c', { compute: `sum(p.q.${name}, {p.q}.0.{${name}})` }),
    ];
    expect(rename(form('a'), [0, 'fields', 0, 'fields', 0], 'x')).toEqual(form('x'));
  });

  test('is refused if it would capture a name in another rule', () => {
    const form = [int('rate'), list('days', [int('hours'), int('pay', { compute: 'hours * rate' })])];
    expect(renameField(form, [1, 'item', 'fields', 0], 'rate')).toEqual({
      ok: false,
      code: 'rule_breaks',
      params: { field: 'pay', property: 'compute', target: 'rate' },
      path: [1, 'item', 'fields', 1],
    });
    expect(renameField(form, [0], 'hours')).toMatchObject({ code: 'rule_breaks' });
  });

  test('spells out a path where the short name would be captured', () => {
    const form = [object('o', [int('a'), object('p', [int('b'), int('c', { compute: 'a' })])])];
    const next = rename(form, [0, 'fields', 1, 'fields', 0], 'a');
    expect(next[0].fields[1].fields[1].compute).toBe('o.a');
  });

  test('renames the key in the defaults around it', () => {
    const form = (a) => [
      object('o', [list('l', [int(a), int('b')], { default: `[ {"${a}": 1, "b": 2} ]` })], {
        default: { l: [{ [a]: 3, b: 4 }] },
      }),
    ];
    expect(JSON.stringify(rename(form('a'), [0, 'fields', 0, 'item', 'fields', 0], 'x'))).toBe(
      JSON.stringify(form('x')),
    );
  });

  test('refuses a name that is blank, or taken across groups', () => {
    const form = [group([int('a')]), group([int('b')])];
    expect(renameField(form, [0, 'fields', 0], 'b')).toEqual({ ok: false, code: 'name_taken', params: { name: 'b' } });
    expect(renameField(form, [0, 'fields', 0], ' ')).toMatchObject({ code: 'blank_name' });
  });

  test('works beside mistakes, and leaves a rule that it cannot read', () => {
    const form = [int('a'), null, { name: 'b', type: 'nope', visibleWhen: 'a > ghost', compute: 'a +' }];
    expect(renameField(frozen(form), [0], 'x').definition).toEqual([
      int('x'),
      null,
      { ...form[2], visibleWhen: 'x > ghost' },
    ]);
  });
});

describe('a name that follows its label', () => {
  test.each([
    ['Date of birth', 'date_of_birth'],
    ['What’s your **Größe**?', 'whats_your_größe'],
    ['2nd choice', 'field_2nd_choice'],
    ['Or', 'field_or'],
    ['الاسم الكامل', 'الاسم_الكامل'],
    ['???', 'field'],
    ['Please tell us in your own words what happened on that day', 'please_tell_us_in_your_own_words_what'],
  ])('%s gives %s', (label, name) => expect(nameFromLabel(label)).toBe(name));

  test('takes its rules along, and steps around names that are taken or would capture', () => {
    const form = frozen([int('rate'), object('o', [int('new'), int('c', { compute: 'new * rate' })])]);
    const path = [1, 'fields', 0];
    expect(made(nameAfterLabel(form, path, 'Hours'))[1].fields[1].compute).toBe('hours * rate');
    expect(made(nameAfterLabel(form, path, 'Rate'))[1].fields[1].compute).toBe('rate_2 * rate');
    expect(made(nameAfterLabel(form, path, 'C'))[1].fields[0].name).toBe('c_2');
    expect(nameAfterLabel(form, path, '').definition).toBe(form);
  });

  test('is given to a new field, while a label alone never changes a name', () => {
    const { definition, path } = addField([int('age')], {}, { type: 'int', label: 'Age' });
    expect(getAt(setText(definition, [...path, 'label'], 'Years', 'en'), path)).toEqual(
      int('age_2', { label: 'Years' }),
    );
  });
});
