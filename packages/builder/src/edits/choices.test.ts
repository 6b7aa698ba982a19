import { describe, expect, test } from 'vitest';
import { changeChoiceValue, choicesFromText, pasteChoices } from './index.ts';
import { frozen, int, made, object } from './testing/edit.ts';

const change = (definition, path, value, more) =>
  made(changeChoiceValue(frozen(definition), path, { index: 0, value, ...more }));

describe('changing a choice’s value', () => {
  const form = (cat, rule) => [
    { name: 'pet', type: 'enum', choices: [{ value: cat, label: 'cat' }, 'dog'], default: cat },
    { name: 'other', type: 'enum', choices: ['cat'] },
    int('n', { visibleWhen: rule }),
  ];

  test.each([
    (cat) => `pet="${cat}" or other = 'cat' or '${cat}' <> pet`,
    (cat) => `pet in [ ‘${cat}’,'dog' ] and contains('cat', 'c')`,
    (cat) => `coalesce(pet, '${cat}') = '${cat}'`,
    (cat) => ({ and: [{ '==': [{ var: 'pet' }, cat] }, { in: [{ var: 'other' }, ['cat']] }] }),
    (cat) => `{"in": [ {"var": "pet"}, ["dog",  "${cat}"] ]}`,
  ])('follows into the comparisons with that field: %#', (rule) => {
    expect(change(form('cat', rule('cat')), [0], 'lion')).toEqual(form('lion', rule('lion')));
  });

  test('escapes the new value', () => {
    expect(change(form('cat', "pet = 'cat'"), [0], "it's")[2].visibleWhen).toBe("pet = 'it''s'");
    expect(change(form('cat', 'pet = ‘cat’'), [0], 'it’s')[2].visibleWhen).toBe("pet = 'it’s'");
  });

  test('follows into loops, defaults, results and the choices that depend on it', () => {
    const all = (fr) => [
      object(
        'o',
        [
          {
            name: 'seen',
            type: 'choices',
            choices: [fr, 'de'],
            default: `de, ${fr}`,
            choicesWhen: `choice != '${fr}'`,
          },
        ],
        { default: { seen: [fr] } },
      ),
      { name: 'city', type: 'enum', choices: [{ value: 'fr', country: fr }], choicesWhen: 'choice.country in o.seen' },
      int('n', {
        visibleWhen: `'${fr}' in o.seen and any(each(o.seen, this = '${fr}'))`,
        requiredWhen: { some: [{ var: 'o.seen' }, { '==': [{ var: '' }, fr] }] },
      }),
    ];
    expect(change(all('fr'), [0, 'fields', 0], 'FR')).toEqual(all('FR'));
    const computed = (yes) => [
      { name: 's', type: 'string' },
      { name: 'e', type: 'enum', choices: [yes, 'n'], compute: `if(s = 'y', '${yes}', 'n')` },
    ];
    expect(change(computed('y'), [1], 'yes')).toEqual(computed('yes'));
  });

  test('follows a matrix’s rows and choices', () => {
    const grid = (food, good) => [
      { name: 'm', type: 'matrix', rows: [food, 'staff'], choices: [good, 'bad'], default: { [food]: good } },
      int('n', { visibleWhen: `m.${food} = '${good}'`, requiredWhen: { var: `m.${food}` } }),
    ];
    expect(change(grid('food', 'good'), [0], 'meal', { property: 'rows' })).toEqual(grid('meal', 'good'));
    expect(change(grid('food', 'good'), [0], 'fine')).toEqual(grid('food', 'fine'));
  });

  test('refuses a value that is blank or taken', () => {
    expect(changeChoiceValue(form('cat'), [0], { index: 0, value: 'dog' })).toMatchObject({ code: 'value_taken' });
    expect(changeChoiceValue(form('cat'), [0], { index: 0, value: ' ' })).toMatchObject({ code: 'blank_value' });
  });
});

test('a pasted list becomes choices', () => {
  expect(choicesFromText('- Red\r\n\n  Green, dark \nRed\nfr\tFrance\n-5')).toEqual([
    'Red',
    'Green, dark',
    { value: 'fr', label: 'France' },
    '-5',
  ]);
  const red = { value: 'Red', label: { de: 'Rot' } };
  const form = frozen([{ name: 'c', type: 'enum', choices: ['Blue', red] }]);
  expect(made(pasteChoices(form, [0], 'Red\nPink'))[0].choices).toEqual(['Blue', red, 'Pink']);
  expect(made(pasteChoices(form, [0], 'Red\nPink', { replace: true }))[0].choices).toEqual([red, 'Pink']);
});
