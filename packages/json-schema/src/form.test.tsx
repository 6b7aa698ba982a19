import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { box, button, errors, labelled, mount, violations } from '../../react/src/testing/mount.tsx';
import { fromJsonSchema } from './index.ts';

const object = (properties, more) => ({ type: 'object', properties, ...more });
const text = { type: 'string' };

test('titles, defaults and the uiSchema carry over', async () => {
  const schema = object(
    {
      name: { ...text, title: 'Full name', description: 'As on your card' },
      bio: text,
      id: { ...text, readOnly: true, default: 'x1' },
      size: {
        oneOf: [
          { const: 1, title: 'Small' },
          { const: 2, title: 'Large' },
        ],
      },
    },
    { title: 'Profile', required: ['name'] },
  );
  const ui = {
    'ui:order': ['bio', '*'],
    bio: { 'ui:widget': 'textarea', 'ui:title': 'About you', 'ui:placeholder': 'A few words', 'ui:help': 'Optional' },
  };
  const form = await mount(fromJsonSchema(schema, ui));
  expect(form.container.querySelector('.formwork-input')).toMatchObject({
    tagName: 'TEXTAREA',
    placeholder: 'A few words',
  });
  await expect.element(box('About you')).toHaveAccessibleDescription('Optional');
  await expect.element(box('Id')).toHaveAttribute('readonly');
  await form.press();
  await expect.poll(errors).toEqual(['Full name is required']);
  expect(await violations(form.container)).toEqual([]);
  await box('Full name').fill('Ada');
  await labelled('Large').click();
  // A spec that is made again on each render is the same spec.
  await form.rerender({ definition: fromJsonSchema(schema, ui) });
  expect(await form.submit()).toEqual({ name: 'Ada', id: 'x1', size: 2 });
});

test('a variant is picked, then filled in, and its errors are its own', async () => {
  const card = object({ kind: { const: 'card' }, number: text }, { required: ['kind', 'number'] });
  const bank = object({ iban: text }, { title: 'Transfer', required: ['iban'] });
  const form = await mount(
    fromJsonSchema(object({ pay: { oneOf: [card, bank, { type: 'number' }] } }, { required: ['pay'] })),
  );
  await form.press();
  await expect.poll(errors).toEqual(['Pay is required']);
  await labelled('Transfer').click();
  await form.press();
  await expect.poll(errors).toEqual(['Iban is required']);
  await labelled('Card').click();
  await box('Number').fill('4242');
  expect(await violations(form.container)).toEqual([]);
  expect(await form.submit()).toEqual({ pay: { kind: 'card', number: '4242' } });
});

test('if, then and else, and dependencies, show their fields when they apply', async () => {
  const schema = object(
    { country: { enum: ['US', 'UK'] }, card: text },
    {
      if: { properties: { country: { const: 'US' } }, required: ['country'] },
      then: { properties: { code: { ...text, title: 'ZIP', pattern: '^\\d{5}$' } }, required: ['code'] },
      else: { properties: { code: { ...text, title: 'Postcode' } } },
      dependencies: { card: { properties: { billing: text }, required: ['billing'] } },
    },
  );
  const form = await mount(fromJsonSchema(schema));
  await box('Postcode').fill('EH1');
  expect(await form.submit()).toEqual({ code: 'EH1' });
  await labelled('US').click();
  await box('ZIP').fill('1');
  await box('Card').fill('4242');
  await form.press();
  await expect.poll(errors).toEqual(['ZIP is not in the expected format', 'Billing is required']);
  await box('ZIP').fill('12345');
  await box('Card').fill('');
  expect(await form.submit()).toEqual({ country: 'US', code: '12345' });
});

test('a dependency’s oneOf follows the field that it depends on', async () => {
  const oneOf = [
    object({ pet: { enum: ['none'] } }),
    object({ pet: { enum: ['dog'] }, breed: text }, { required: ['breed'] }),
  ];
  const form = await mount(
    fromJsonSchema(object({ pet: { enum: ['none', 'dog'] } }, { dependencies: { pet: { oneOf } } })),
  );
  await expect.element(box('Breed')).not.toBeInTheDocument();
  await labelled('dog').click();
  await form.press();
  await expect.poll(errors).toEqual(['Breed is required']);
});

test('further properties are rows of a key and a value', async () => {
  const form = await mount(
    fromJsonSchema(object({ scores: { type: 'object', additionalProperties: { type: 'integer' } } })),
    { defaultValues: { scores: { a: 1 } } },
  );
  await button('Add to Scores').click();
  await userEvent.keyboard('a{Tab}x');
  await form.press();
  await expect.poll(errors).toEqual(['Scores repeats the key “a”']);
  await box('Key').nth(1).fill('b');
  await expect.poll(errors).toEqual(['b must be a whole number']);
  await box('Value').nth(1).fill('2');
  expect(await form.submit()).toEqual({ scores: { a: 1, b: 2 } });
});

test('a loaded record is sent back as it came, with what no field shows', async () => {
  const schema = object({
    a: text,
    b: { type: ['string', 'null'] },
    when: { ...text, format: 'date-time' },
    pair: { prefixItems: [text] },
    any: {},
    list: { type: 'array', items: text },
  });
  const record = {
    a: '',
    b: null,
    when: '2030-01-01T10:00:00.5+02:00',
    pair: ['x', 1],
    any: '12',
    list: [],
    unknown: { deep: 1 },
  };
  const form = await mount(fromJsonSchema(schema), { defaultValues: record });
  expect(await form.submit()).toEqual(record);
});

test('a blank nullable field is null, a time gets its offset, and the server’s issues find their fields', async () => {
  const schema = object(
    {
      note: { type: ['string', 'null'] },
      when: { ...text, format: 'date-time' },
      pair: { prefixItems: [{ ...text, title: 'First' }] },
    },
    { required: ['note'] },
  );
  const form = await mount(fromJsonSchema(schema), {
    onSubmit: () => ({ issues: [{ path: ['pair', 0], message: 'Taken' }] }),
  });
  await labelled('When').fill('2030-01-01T10:00');
  await box('First').fill('a');
  expect(await form.submit()).toEqual({ note: null, when: '2030-01-01T10:00:00-10:00', pair: ['a'] });
  await expect.element(box('First')).toHaveAccessibleDescription('Taken');
});

test('a schema that refers to itself unfolds on request, and the root may be a list', async () => {
  const person = object({ name: text, parent: { $ref: '#/$defs/person' } }, { required: ['name'] });
  const form = await mount(
    fromJsonSchema({
      type: 'array',
      title: 'People',
      items: { $ref: '#/$defs/person' },
      minItems: 1,
      $defs: { person },
    }),
  );
  await box('Name').fill('a');
  await page.getByRole('button', { name: 'Add Parent' }).click();
  await box('Name').nth(1).fill('b');
  expect(await form.submit()).toEqual([{ name: 'a', parent: { name: 'b' } }]);
});

test('a loaded blank goes back as it came, unless the schema refuses it', async () => {
  const schema = object({
    s: text,
    n: { type: 'number' },
    e: { ...text, format: 'email' },
    empty: text,
    none: { type: ['string', 'null'] },
  });
  const form = await mount(fromJsonSchema(schema), {
    defaultValues: { s: null, n: null, e: '', empty: '', none: null },
  });
  expect(await form.submit()).toEqual({ empty: '', none: null });
});

test('a time of day needs no seconds or offset typed', async () => {
  const form = await mount(fromJsonSchema(object({ at: { ...text, format: 'time' } })));
  await expect.element(labelled('At')).toHaveAttribute('type', 'time');
  await labelled('At').fill('09:15');
  expect((await form.submit()).at).toMatch(/^09:15:00[+-]\d\d:\d\d$/);
});

test('the summary says where a variant’s field is', async () => {
  const variants = ['iban', 'card'].map((key) => object({ [key]: text }, { title: `By ${key}`, required: [key] }));
  const form = await mount(fromJsonSchema(object({ payment: { oneOf: variants } }, { required: ['payment'] })));
  await labelled('By iban').click();
  await form.press();
  await expect.element(page.getByRole('listitem')).toHaveTextContent('Iban is required · Payment');
});
