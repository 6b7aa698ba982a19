import { defineFieldType } from '@formwork/spec';
import { createRef, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { Field, Form, Frame, SubmitButton } from '../index.ts';
import { ar } from '../locales/ar.ts';
import { fr } from '../locales/fr.ts';
import { box, button, errors, mount } from '../testing/mount.tsx';

const person = [
  { name: 'name', type: 'string', required: true },
  { name: 'age', type: 'int', min: 18 },
  { name: 'pets', type: 'list', item: { type: 'object', fields: [{ name: 'kind', type: 'string' }] } },
];

test('a custom layout places fields one by one', async () => {
  const children = (
    <>
      <Field name="age" />
      <Field name="pets.0.kind" />
      <Field name="pets.1.kind" />
      <Field name={['name']} />
      <SubmitButton>Save</SubmitButton>
    </>
  );
  const form = await mount(person, { children, defaultValues: { name: 'Ada', pets: [{ kind: 'cat' }] } });
  expect(Array.from(form.container.querySelectorAll('label'), (label) => label.textContent)).toEqual([
    'Age',
    'Kind',
    'Name',
  ]);
  await box('Kind').fill('dog');
  expect(await form.submit()).toEqual({ name: 'Ada', pets: [{ kind: 'dog' }] });
});

const Shout = ({ control, value = '', onChange }) => (
  <input {...control} value={value} onChange={(event) => onChange(event.target.value.toUpperCase())} />
);

test('a widget is replaced for a type, or for one field in every row', async () => {
  const defaultValues = { pets: [{}] };
  const form = await mount(person, { fieldWidgets: { 'pets.kind': Shout }, defaultValues });
  await box('Name').fill('ada');
  await box('Kind').fill('cat');
  expect(await form.submit()).toEqual({ name: 'ada', pets: [{ kind: 'CAT' }] });
  await form.rerender({ widgets: { string: Shout } });
  await box('Name').fill('bea');
  expect((await form.submit()).name).toBe('BEA');
});

test('a widget and a frame written inline keep the focus, and see their parent’s newest state', async () => {
  function Host() {
    const [count, setCount] = useState(0);
    return (
      <Form
        definition={[person[0]]}
        onChange={() => setCount((before) => before + 1)}
        frame={(props) => <Frame {...props} hint={{ id: 'count', text: `${count} changes` }} />}
        widgets={{
          string: ({ control, value = '', onChange }) => (
            <input {...control} value={value} onChange={(event) => onChange(event.target.value)} />
          ),
        }}
      />
    );
  }
  await render(<Host />);
  await userEvent.type(box('Name'), 'Ada');
  await expect.element(box('Name')).toHaveValue('Ada');
  await expect.element(page.getByText('3 changes')).toBeVisible();
});

test('a new type is checked by its own rule', async () => {
  const even = defineFieldType({
    name: 'even',
    check: (input, _, context) => (input % 2 === 0 ? input : context.refuse('odd')),
  });
  const form = await mount([{ name: 'n', type: 'even' }], {
    plugins: [{ types: [even], messages: { en: { odd: '{label} must be even' } } }],
  });
  await box('N').fill('3');
  await form.press();
  await expect.poll(errors).toEqual(['N must be even']);
});

test('values are read, set, reset and submitted from outside', async () => {
  const ref = createRef();
  const form = await mount(person, { ref, defaultValues: { age: 20 } });
  expect(await ref.current.submit()).toBe(false);
  ref.current.setValue('name', 'Ada');
  ref.current.setValue('pets.0.kind', 'cat');
  ref.current.setValue('age', undefined);
  await expect.element(box('Kind')).toHaveValue('cat');
  await expect.poll(errors).toEqual([]);
  expect(ref.current.getValues()).toEqual({ name: 'Ada', pets: [{ kind: 'cat' }] });
  expect(await ref.current.submit()).toBe(true);
  expect(form.onSubmit).toHaveBeenCalledExactlyOnceWith({ name: 'Ada', pets: [{ kind: 'cat' }] }, { submitter: null });
  expect(() => ref.current.setValue('nmae', 1)).toThrow('no field “nmae”');

  ref.current.reset();
  await expect.element(box('Name')).toHaveValue('');
  await expect.element(box('Age')).toHaveValue('20');
  ref.current.reset({ name: 'Bea' });
  ref.current.focus('age');
  await expect.element(box('Age')).toHaveFocus();
  expect(ref.current.getValues()).toEqual({ name: 'Bea' });
});

test('the host’s check waits for a pause, ignores stale answers, and is awaited on submit', async () => {
  const answers = new Map();
  const name = vi.fn((value) => new Promise((resolve) => answers.set(value, resolve)));
  const form = await mount(person, { asyncChecks: { name } });
  await userEvent.type(box('Name'), 'ada');
  await userEvent.tab();
  await expect.poll(() => [...answers.keys()]).toEqual(['ada']);
  await box('Name').click();
  await userEvent.keyboard('{End}ms');
  await expect.poll(() => answers.has('adams')).toBe(true);
  expect(name.mock.calls[0][1].signal.aborted).toBe(true);
  answers.get('adams')('That name is taken');
  answers.get('ada')('Stale');
  await expect.poll(errors).toEqual(['That name is taken']);

  await box('Name').fill('bea');
  await form.press();
  await expect.element(button('Sending…')).toBeVisible();
  expect(form.onSubmit).not.toHaveBeenCalled();
  answers.get('bea')(undefined);
  await expect.poll(() => form.onSubmit.mock.calls.map(([values]) => [values])).toEqual([[{ name: 'bea' }]]);
});

test('a language is a plugin, any message can be replaced, and Arabic reads from the right', async () => {
  const form = await mount(person, { plugins: [fr, ar], locale: 'fr-CA', messages: { submit: 'Go' } });
  await button('Go').click();
  await expect.poll(errors).toEqual(['Name est obligatoire']);
  await form.rerender({ locale: 'ar' });
  await expect.poll(errors).toEqual(['حقل Name مطلوب']);
  expect(form.container.querySelector('form').dir).toBe('rtl');
});

test('a locale without a catalogue still reads numbers its own way', async () => {
  const form = await mount([{ name: 'n', type: 'number' }], { locale: 'pt-BR' });
  await box('N').fill('1.234,5');
  expect(await form.submit()).toEqual({ n: 1234.5 });
});

test('a check that throws on submit takes its last verdict down', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const name = (value) => (value === 'ada' ? 'Taken' : Promise.reject(new Error('Down')));
  const form = await mount(person, { asyncChecks: { name } });
  await box('Name').fill('ada');
  await form.press();
  await expect.poll(errors).toEqual(['Taken']);
  await userEvent.type(box('Name'), 'm{Enter}');
  await expect.element(page.getByText('could not be sent', { exact: false })).toBeVisible();
  expect(errors()).toEqual([]);
  logged.mockRestore();
});

test('an issue whose path is a dotted name lands on its field', async () => {
  const onSubmit = () => ({ issues: [{ path: 'tags.1', message: 'No' }] });
  const form = await mount([{ name: 'tags', type: 'string', size: '2' }], {
    onSubmit,
    defaultValues: { tags: ['a', 'b'] },
  });
  await form.press();
  await expect.element(box('Tags 2')).toHaveAccessibleDescription('No');
});

test('in development, a near miss and a name that is no field are logged', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const home = { name: 'home', type: 'form', fields: [{ name: 'town', type: 'string', requird: true }] };
  await mount([home], { asyncChecks: { 'home.town': () => {}, 'home.twon': () => {} } });
  expect(warn.mock.lastCall[0].split('\n')).toEqual([
    expect.stringContaining('requird'),
    'asyncChecks names “home.twon”, and there is no such field',
  ]);
  warn.mockRestore();
});
