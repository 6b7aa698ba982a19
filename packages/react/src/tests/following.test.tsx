import { fromJsonSchema } from '@formwork/json-schema';
import { createRef } from 'react';
import { useForm, useFormState } from 'react-hook-form';
import { beforeEach, expect, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page } from 'vitest/browser';
import { fieldsResolver, Form } from '../index.ts';
import { box, button, errors, mount } from '../testing/mount.tsx';

const text = (name, more) => ({ name, type: 'string', ...more });
const PAIR = [text('a'), text('b', { defaultFrom: 'a' })];
const rows = (fields, more) => ({ name: 'rows', type: 'list', item: { type: 'object', fields }, ...more });
const COUNTED = [{ name: 'n', type: 'int' }, rows([text('s')], { rowsFrom: 'n' })];
const saveDraft = () => expect.poll(() => (dispatchEvent(new Event('pagehide')), localStorage.length)).toBe(1);

beforeEach(() => localStorage.clear());

test('a new form starts with what it follows, is not dirty, and follows again after a reset', async () => {
  const [ref, onChange] = [createRef(), vi.fn()];
  const Dirty = () => <output>{useFormState().isDirty ? 'dirty' : 'clean'}</output>;
  const definition = [text('a', { default: 'x' }), PAIR[1], text('c', { defaultFrom: "concat(b, '!')" })];
  await mount(definition, { ref, onChange, actions: <Dirty /> });
  expect(ref.current.getValues()).toEqual({ a: 'x', b: 'x', c: 'x!' });
  await expect.element(page.getByText('clean')).toBeVisible();
  await box('A').fill('y');
  expect(onChange.mock.calls.map(([values]) => values)).toEqual([{ a: 'y', b: 'y', c: 'y!' }]);
  await box('B').fill('');
  await box('A').fill('z');
  expect(ref.current.getValues()).toEqual({ a: 'z', c: '!' });
  ref.current.reset();
  await box('A').fill('w');
  expect(ref.current.getValues()).toEqual({ a: 'w', b: 'w', c: 'w!' });
});

test.each([
  ['a loaded answer', { defaultValues: { a: 'x', b: 'own' } }, 'own', 'own'],
  ['a loaded answer that happens to be the same', { defaultValues: { a: 'x', b: 'x' } }, 'x', 'x'],
  ['a blank in a record', { defaultValues: { a: 'x' } }, undefined, 'y'],
  ['a prefilled answer', { prefill: { a: 'x', b: 'own' } }, 'own', 'own'],
  ['a blank beside a prefilled answer', { prefill: { a: 'x' } }, 'x', 'y'],
])('defaultFrom and %s', async (_name, props, first, then) => {
  const form = await mount(PAIR, props);
  expect((await form.submit()).b).toBe(first);
  await box('A').fill('y');
  expect((await form.submit()).b).toBe(then);
});

test('a record that a host loads by a reset is not overwritten', async () => {
  let form;
  const onSubmit = vi.fn();
  const definition = [...PAIR, ...COUNTED];
  const resolver = fieldsResolver(definition);
  const Host = () => <Form definition={definition} form={(form = useForm({ resolver }))} onSubmit={onSubmit} />;
  await render(<Host />);
  await box('A').fill('x');
  expect(form.getValues('b')).toBe('x');
  form.reset({ a: 'y', b: 'x', n: 1 });
  await expect.element(box('S')).toBeVisible();
  form.setValue('a', 'z');
  form.setValue('n', 2);
  await button('Submit').click();
  await expect.poll(() => onSubmit.mock.lastCall?.[0]).toEqual({ a: 'z', b: 'x', n: 2, rows: [{}, {}] });
});

test('an object follows another as a whole, until any part of it is edited', async () => {
  const form = await mount([
    { name: 'home', type: 'object', fields: [text('town', { label: 'Home town' })] },
    { name: 'bill', type: 'object', fields: [text('town'), text('note')], defaultFrom: 'home' },
  ]);
  await box('Home town').fill('Ayr');
  await box('Note').fill('Back door');
  await box('Home town').fill('Ely');
  expect(await form.submit()).toEqual({ home: { town: 'Ely' }, bill: { town: 'Ayr', note: 'Back door' } });
});

test('a field that appears takes its value, a blank gives way to the default, and a first answer can be kept', async () => {
  const form = await mount([
    text('a'),
    text('shown', { defaultFrom: 'a', visibleWhen: "a = 'x'" }),
    text('fallback', { defaultFrom: "if(a = 'x', a)", default: 'none' }),
    text('first', { defaultFrom: 'coalesce(this, a)' }),
    { name: 'day', type: 'date', defaultFrom: "dateAdd('2030-01-01', length(a), 'days')" },
  ]);
  await box('A').fill('x');
  expect(await form.submit()).toEqual({ a: 'x', shown: 'x', fallback: 'x', first: 'x', day: '2030-01-02' });
  await box('A').fill('yy');
  expect(await form.submit()).toEqual({ a: 'yy', fallback: 'none', first: 'x', day: '2030-01-03' });
});

test('formulas that feed on each other come to an end', async () => {
  const grow = (name, other) => ({ name, type: 'int', defaultFrom: `coalesce(${other}, 0) + 1` });
  const form = await mount([grow('a', 'b'), grow('b', 'a')]);
  await box('A').fill('5');
  expect(await form.submit()).toEqual({ a: 5, b: 6 });
});

test('resetOn alone clears a field, and a draft keeps what it gave', async () => {
  const definition = [
    text('city', { resetOn: 'country' }),
    text('was', { defaultFrom: 'city', resetOn: 'note' }),
    text('country'),
    text('note'),
  ];
  const first = await mount(definition, { draftKey: 'd' });
  await box('City').fill('Ayr');
  await box('Note').fill('n');
  await box('Country').fill('FR');
  await expect.element(box('City')).toHaveValue('');
  await box('City').fill('Lyon');
  await saveDraft();
  await first.unmount();
  const second = await mount(definition, { draftKey: 'd' });
  await expect.element(box('Country')).toHaveValue('FR');
  expect(await second.submit()).toEqual({ city: 'Lyon', was: 'Ayr', country: 'FR', note: 'n' });
});

test('resetOn clears a loaded answer that was hidden when the change came', async () => {
  const definition = [text('country'), text('show'), text('city', { resetOn: 'country', visibleWhen: "show = 'y'" })];
  const form = await mount(definition, { defaultValues: { country: 'UK', city: 'Ayr' } });
  await box('Country').fill('FR');
  await box('Show').fill('y');
  expect(await form.submit()).toEqual({ country: 'FR', show: 'y' });
});

test.each([
  [{ type: 'password' }, { type: 'list', item: { type: 'string' } }],
  [{ type: 'string', autocomplete: 'cc-number' }, { type: 'string' }],
])('a draft has no copy of %j in %j', async (source, copy) => {
  const definition = [
    text('a'),
    text('secret', source),
    text('copy', { ...copy, defaultFrom: 'secret', resetOn: 'secret' }),
  ];
  await mount(definition, { draftKey: 'd' });
  await box('A').fill('kept');
  await page.getByLabelText('Secret').first().fill('4111');
  await saveDraft();
  expect(Object.values(localStorage)[0]).toContain('kept');
  expect(Object.values(localStorage)[0]).not.toContain('4111');
});

test('a draft leaves a JSON Schema’s row the keys that are not described', async () => {
  const row = { type: 'object', properties: { s: { type: 'string' } } };
  const spec = fromJsonSchema({ type: 'object', properties: { rows: { type: 'array', items: row } } });
  const props = { draftKey: 'd', defaultValues: { rows: [{ s: 'a', id: 7 }] } };
  const first = await mount(spec, props);
  await box('S').fill('b');
  await saveDraft();
  await first.unmount();
  const second = await mount(spec, props);
  await expect.element(box('S')).toHaveValue('b');
  expect(await second.submit()).toEqual({ rows: [{ s: 'b', id: 7 }] });
});

test('a draft with fewer rows than its number is filled up', async () => {
  const first = await mount(COUNTED, { draftKey: 'd' });
  await box('N').fill('1');
  await box('S').fill('x');
  await saveDraft();
  await first.unmount();
  const [[key, saved]] = Object.entries(localStorage);
  localStorage.setItem(key, saved.replace('"value":1', '"value":2'));
  const second = await mount(COUNTED, { draftKey: 'd' });
  await expect.element(box('N')).toHaveValue('2');
  expect(await second.submit()).toEqual({ n: 2, rows: [{ s: 'x' }, {}] });
});

test('after a draft, fields in rows still follow', async () => {
  const definition = [
    { name: 'n', type: 'int' },
    text('a'),
    rows([text('s'), text('t', { defaultFrom: 'concat(a, rowNumber())' })], { rowsFrom: 'n' }),
  ];
  const first = await mount(definition, { draftKey: 'd' });
  await box('N').fill('2');
  await box('A').fill('x');
  await box('T').first().fill('own');
  await saveDraft();
  await first.unmount();
  const second = await mount(definition, { draftKey: 'd' });
  await expect.element(box('T').last()).toHaveValue('x2');
  await box('A').fill('y');
  expect(await second.submit()).toEqual({ n: 2, a: 'y', rows: [{ t: 'own' }, { t: 'y2' }] });
});

test('a row that comes back has its rules run again, and its own keys', async () => {
  const definition = [
    { name: 'n', type: 'int' },
    text('a'),
    rows([text('c', { compute: 'a' }), text('d', { compute: 'upper(c)' })], { rowsFrom: 'n' }),
  ];
  const form = await mount(definition, { defaultValues: { n: 1, a: 'x', rows: [{ id: 7 }] } });
  await box('N').fill('');
  await box('A').fill('y');
  await box('N').fill('1');
  await expect.element(box('D')).toHaveValue('Y');
  expect(await form.submit()).toEqual({ n: 1, a: 'y', rows: [{ id: 7, c: 'y', d: 'Y' }] });
});

test('loaded rows beyond the number are shown, and can be removed', async () => {
  const form = await mount(COUNTED, { defaultValues: { n: 1, rows: [{ s: 'a' }, { s: 'b' }] } });
  await form.press();
  await expect.poll(errors).toEqual([expect.stringMatching(/^Rows .* 1/)]);
  await button('Remove Rows 1').click();
  expect(await form.submit()).toEqual({ n: 1, rows: [{ s: 'b' }] });
});

test('more rows than the size allows are an error', async () => {
  const form = await mount([COUNTED[0], { ...COUNTED[1], size: '2-' }]);
  await box('N').fill('99999');
  await form.press();
  await expect.poll(errors).toEqual([expect.stringMatching(/^Rows .* 2/)]);
  expect(box('S').elements()).toHaveLength(2);
});
