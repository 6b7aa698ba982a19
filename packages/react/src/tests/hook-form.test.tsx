import { createRef, StrictMode } from 'react';
import { FormProvider, useForm, useFormContext, useFormState, useWatch } from 'react-hook-form';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { Fields, fieldsResolver, Form } from '../index.ts';
import { box, button, errors, labelled } from '../testing/mount.tsx';

const PERSON = [
  { name: 'name', type: 'string', required: true, minLength: 2 },
  { name: 'age', type: 'int', min: 18 },
  { name: 'town', type: 'string', default: 'Ayr' },
  { name: 'born', type: 'date' },
  { name: 'double', type: 'int', compute: { '*': [{ var: 'age' }, 2] } },
  {
    name: 'home',
    type: 'object',
    fields: [
      { name: 'type', type: 'string', required: true },
      { name: 'street', type: 'string' },
    ],
  },
  {
    name: 'pets',
    type: 'list',
    item: {
      type: 'object',
      fields: [
        { name: 'kind', type: 'string', required: true },
        { name: 'chip', type: 'string' },
      ],
    },
  },
];

/** Draws a form in one of the three ways, with a probe inside that reads react-hook-form as a host's component would. */
async function draw(way, { definition = PERSON, options, record, ...props } = {}) {
  const seen = {};
  const onSubmit = vi.fn(props.onSubmit);
  function Probe({ onRender }) {
    const { isDirty, isValid, isSubmitting, isSubmitSuccessful, submitCount, touchedFields, errors } = useFormState();
    const state = { isDirty, isValid, isSubmitting, isSubmitSuccessful, submitCount, touchedFields, errors };
    onRender({ form: useFormContext(), values: useWatch(), ...state });
    return null;
  }
  const probe = <Probe onRender={(state) => Object.assign(seen, state)} />;
  function Host(more) {
    const form = useForm({
      resolver: fieldsResolver(definition),
      mode: 'onTouched',
      defaultValues: record,
      ...options,
    });
    if (way === 'a host’s form')
      return <Form {...props} {...{ definition, form, onSubmit }} actions={probe} {...more} />;
    return (
      <FormProvider {...form}>
        <form onSubmit={form.handleSubmit((values) => onSubmit(values))}>
          <Fields {...props} definition={definition} {...more} />
          {probe}
          <button>Submit</button>
        </form>
      </FormProvider>
    );
  }
  const view = (more) => (
    <StrictMode>
      {way === 'its own form' ? (
        <Form {...props} {...{ definition, onSubmit }} defaultValues={record} actions={probe} {...more} />
      ) : (
        <Host {...more} />
      )}
    </StrictMode>
  );
  const screen = await render(view());
  const sent = async () => {
    const count = onSubmit.mock.calls.length;
    await button('Submit').click();
    await expect.poll(() => (onSubmit.mock.calls.length > count ? 'sent' : errors())).toBe('sent');
    return onSubmit.mock.lastCall[0];
  };
  return { seen, onSubmit, sent, unmount: screen.unmount, rerender: (more) => screen.rerender(view(more)) };
}

describe.each(['its own form', 'a host’s form', '<Fields>'])('react-hook-form, in %s', (way) => {
  test('isDirty starts false, follows the answers, and is false again once they are as they were', async () => {
    const { seen } = await draw(way);
    const isDirty = (expected) => expect.poll(() => seen.isDirty).toBe(expected);
    await isDirty(false);
    for (const [label, typed, before] of [
      ['Name', 'A', ''],
      ['Age', '20', ''],
      ['Town', '', 'Ayr'],
      ['Street', 'High', ''],
    ]) {
      await box(label).fill(typed);
      await isDirty(true);
      await box(label).fill(before);
      await isDirty(false);
    }
    await button('Add to Pets').click();
    await isDirty(true);
    await button('Remove Pets 1').click();
    await isDirty(false);
  });

  test('isValid follows the answers, the rows and half a date, and shows no error', async () => {
    const { seen } = await draw(way, { record: { name: 'Ada' }, options: { mode: 'onSubmit' } });
    const isValid = (expected) => expect.poll(() => seen.isValid).toBe(expected);
    await isValid(true);
    await box('Name').fill('A');
    await isValid(false);
    expect(errors()).toEqual([]);
    await box('Name').fill('Al');
    await isValid(true);
    await button('Add to Pets').click();
    await box('Chip').fill('1');
    await isValid(false);
    await button('Remove Pets 1').click();
    await isValid(true);
    await userEvent.type(labelled('Born'), '03');
    await isValid(false);
  });

  test('useWatch sees what is typed and what is computed, and setValue reaches the fields', async () => {
    const { seen, sent } = await draw(way, { record: { name: 'Ada', age: 20 } });
    await expect.poll(() => seen.values).toMatchObject({ name: 'Ada', double: 40 });
    await box('Age').fill('21');
    await expect.poll(() => seen.values).toMatchObject({ age: 21, double: 42 });
    seen.form.setValue('pets', [{ kind: 'cat' }, { kind: 'dog' }]);
    seen.form.setValue('pets.1.kind', 'eel');
    seen.form.setValue('age', 30);
    await expect.element(box('Kind').last()).toHaveValue('eel');
    await expect.poll(() => seen.values.double).toBe(60);
    expect(await sent()).toMatchObject({ age: 30, double: 60, pets: [{ kind: 'cat' }, { kind: 'eel' }] });
  });

  test('a value that the host sets in answer to a change is shown and sent', async () => {
    const { seen, sent } = await draw(way, { record: { name: 'Ada' } });
    const watching = seen.form.watch(
      (values, { name }) => name === 'name' && seen.form.setValue('town', `${values.name}ville`),
    );
    onTestFinished(watching.unsubscribe);
    await box('Name').fill('Bo');
    await expect.element(box('Town')).toHaveValue('Boville');
    expect(await sent()).toEqual({ name: 'Bo', town: 'Boville' });
  });

  test('trigger shows errors, for one name or for all, and clearErrors hides them', async () => {
    const { seen } = await draw(way, { record: { age: 3, home: { street: 'High' } } });
    expect(await seen.form.trigger('age')).toBe(false);
    await expect.poll(errors).toEqual(['Age must be 18 or more']);
    expect(await seen.form.trigger()).toBe(false);
    await expect.poll(errors).toEqual(['Name is required', 'Age must be 18 or more', 'Type is required']);
    await expect.poll(() => seen.errors.home?.type.message).toBe('Type is required');
    await box('Age').fill('18');
    await expect.poll(() => Object.keys(seen.errors).toSorted()).toEqual(['home', 'name']);
    seen.form.clearErrors('name');
    await expect.poll(errors).toEqual(['Type is required']);
  });

  test('a field that is left is touched and has its error, and both follow a row that moves', async () => {
    const { seen } = await draw(way, {
      record: {
        pets: [
          { kind: 'cat', chip: '1' },
          { kind: 'dog', chip: '2' },
        ],
      },
    });
    await box('Kind').first().fill('');
    await userEvent.tab();
    await expect.poll(() => seen.errors.pets?.[0]?.kind.message).toBe('Kind is required');
    expect(seen.touchedFields.pets[0].kind).toBe(true);
    await button('Move Pets 1 down').click();
    await expect
      .poll(() => [0, 1].map((row) => seen.errors.pets?.[row]?.kind.message))
      .toEqual([undefined, 'Kind is required']);
    await expect.poll(() => [0, 1].map((row) => seen.touchedFields.pets?.[row]?.kind)).toEqual([undefined, true]);
    expect(seen.form.getValues('pets')).toEqual([
      { kind: 'dog', chip: '2' },
      { kind: '', chip: '1' },
    ]);
    expect(errors()).toEqual(['Kind is required']);
  });

  test('a new row does not take the values of the row that was loaded in its place', async () => {
    const { sent } = await draw(way, { record: { name: 'Ada', pets: [{ kind: 'cat', chip: '1' }] } });
    await button('Remove Pets 1').click();
    await button('Add to Pets').click();
    await box('Kind').fill('dog');
    await box('Chip').click();
    await userEvent.tab();
    expect((await sent()).pets).toEqual([{ kind: 'dog' }]);
  });

  test('setFocus opens a closed section, and setError can focus too', async () => {
    const { seen } = await draw(way);
    await button('Home').click();
    seen.form.setFocus('home.street');
    await expect.element(box('Street')).toHaveFocus();
    seen.form.setError('town', { message: 'Too far' }, { shouldFocus: true });
    await expect.element(box('Town')).toHaveFocus();
    await expect.poll(errors).toEqual(['Too far']);
  });

  test('reset loads a record, forgets errors and typed text, and leaves every method working', async () => {
    const { seen, sent } = await draw(way);
    await box('Age').fill('18.0');
    await button('Submit').click();
    await expect.poll(() => errors().length).toBe(1);
    seen.form.reset({ name: 'Bo', age: 18 });
    await expect.element(box('Age')).toHaveValue('18');
    await expect.poll(() => [errors(), seen.isDirty, seen.values.double]).toEqual([[], false, 36]);
    seen.form.setFocus('town');
    await expect.element(box('Town')).toHaveFocus();
    await box('Age').fill('40');
    seen.form.resetField('age');
    await expect.element(box('Age')).toHaveValue('18');
    await box('Age').fill('20');
    expect(await sent()).toEqual({ name: 'Bo', age: 20, double: 40 });
    seen.form.reset();
    await expect.element(box('Age')).toHaveValue('18');
  });

  test('isSubmitting lasts as long as onSubmit does', async () => {
    const saving = Promise.withResolvers();
    const { seen } = await draw(way, { record: { name: 'Ada' }, onSubmit: () => saving.promise });
    await button('Submit').click();
    await expect.poll(() => seen.isSubmitting).toBe(true);
    saving.resolve();
    await expect.poll(() => seen).toMatchObject({ isSubmitting: false, isSubmitSuccessful: true, submitCount: 1 });
  });

  test('names that react-hook-form would split are loaded and sent', async () => {
    const names = ['a|b', 'a.b', 'c[0]', 'it’s "x"', '7', 'root'];
    const definition = names.map((name, index) => ({ name, label: `F${index}`, type: 'string' }));
    const { sent } = await draw(way, { definition, record: { 'a.b': 'loaded' } });
    await expect.element(box('F1')).toHaveValue('loaded');
    for (const index of names.keys()) await box(`F${index}`).fill(`v${index}`);
    expect(await sent()).toEqual(Object.fromEntries(names.map((name, index) => [name, `v${index}`])));
  });
});

describe.each(['a host’s form', '<Fields>'])('the mode of %s', (way) => {
  test.each([
    ['onChange', [1, 1]],
    ['onBlur', [0, 1]],
    ['onTouched', [0, 1]],
    ['onSubmit', [0, 0]],
  ])('%s says when an error first shows', async (mode, counts) => {
    await draw(way, { options: { mode } });
    const shown = () => new Promise((resolve) => setTimeout(() => resolve(errors().length), 100));
    await box('Age').fill('3');
    const whileTyping = await shown();
    await userEvent.tab();
    expect([whileTyping, await shown()]).toEqual(counts);
  });

  test('needs no resolver', async () => {
    const { seen } = await draw(way, { options: { resolver: undefined, mode: 'onChange' } });
    await box('Name').fill('A');
    await expect.poll(errors).toEqual(['Name must have at least 2 characters']);
    await box('Name').fill('Al');
    await expect.poll(() => [errors(), seen.isValid]).toEqual([[], true]);
  });

  test('takes a record that arrives through values', async () => {
    const options = {};
    const { seen, rerender } = await draw(way, { options });
    options.values = { name: 'Late', pets: [{ kind: 'cat' }] };
    await rerender();
    await expect.element(box('Kind')).toHaveValue('cat');
    await expect.poll(() => [seen.isDirty, seen.isValid]).toEqual([false, true]);
  });
});

describe.each(['its own form', 'a host’s form'])('<Form>, with %s', (way) => {
  const STEPS = {
    layout: 'pages',
    fields: PERSON.slice(0, 2).map((field) => ({
      type: 'group',
      label: `Your ${field.name}`,
      fields: [{ ...field, required: true }],
    })),
  };

  test('has steps, a summary and a draft', async () => {
    const kept = new Map();
    const draftStorage = {
      getItem: (key) => kept.get(key) ?? null,
      setItem: (key, text) => kept.set(key, text),
      removeItem: (key) => kept.delete(key),
    };
    const props = { definition: STEPS, draftKey: 'k', draftStorage, options: { mode: 'onSubmit' } };
    const first = await draw(way, props);
    await button('Next').click();
    await expect.element(page.getByRole('alert')).toHaveFocus();
    expect(first.seen).toMatchObject({ submitCount: 0, errors: { name: { message: 'Name is required' } } });
    await box('Name').fill('Ada');
    await expect.poll(errors).toEqual([]);
    await button('Next').click();
    await box('Age').fill('20');
    await first.unmount();

    const { seen, sent } = await draw(way, props);
    await expect.element(box('Age')).toHaveValue('20');
    await expect.poll(() => seen.isDirty).toBe(true);
    await button('Next').click();
    expect(await sent()).toEqual({ name: 'Ada', age: 20 });
    await expect.poll(() => kept.size).toBe(0);
  });

  test('keeps the focus on the summary after a failed submit', async () => {
    const { seen } = await draw(way);
    await button('Submit').click();
    await expect.poll(() => seen.submitCount).toBe(1);
    await new Promise((resolve) => setTimeout(resolve, 50));
    await expect.element(page.getByRole('alert')).toHaveFocus();
  });

  test('counts a server’s issues, and an error set in onSubmit, as a failure', async () => {
    const answers = [
      () => ({ issues: [{ path: ['name'], message: 'Taken' }] }),
      () => seen.form.setError('root.server', { message: 'Down' }),
      () => {},
    ];
    const { seen } = await draw(way, { record: { name: 'Ada' }, onSubmit: () => answers.shift()() });
    await button('Submit').click();
    await expect
      .poll(() => seen)
      .toMatchObject({ submitCount: 1, isSubmitSuccessful: false, errors: { name: { message: 'Taken' } } });
    await button('Submit').click();
    await expect.element(page.getByRole('alert')).toHaveTextContent('There is 1 thing to fixDown');
    await button('Submit').click();
    await expect.poll(() => seen).toMatchObject({ submitCount: 3, isSubmitSuccessful: true });
  });

  test('stays dirty under a new definition, and sends nothing of a field that has left it', async () => {
    const options = { resolver: undefined };
    const { seen, sent, rerender } = await draw(way, { options });
    await box('Name').fill('Ada');
    await box('Age').fill('20');
    await rerender({ definition: PERSON.slice(0, 1) });
    await expect.poll(() => seen.isDirty).toBe(true);
    expect(await sent()).toEqual({ name: 'Ada' });
    await box('Name').fill('');
    await expect.poll(() => seen.isDirty).toBe(false);
  });

  test('is clean after its handle’s reset', async () => {
    const ref = createRef();
    const { seen } = await draw(way, { ref, record: { name: 'Ada' } });
    await box('Name').fill('Bo');
    ref.current.reset();
    await expect.element(box('Name')).toHaveValue('Ada');
    await expect.poll(() => [seen.isDirty, seen.isValid]).toEqual([false, true]);
  });
});

test('the recipe for <Fields>, with no defaults of the host’s, starts clean, and two of them share a form', async () => {
  const onSubmit = vi.fn();
  const [first, second] = [PERSON.slice(2, 3), [{ name: 'city', type: 'string', default: 'Ely' }]];
  function Host() {
    const form = useForm({
      resolver: fieldsResolver(first, { name: 'a', resolver: fieldsResolver(second, { name: 'b.c' }) }),
    });
    return (
      <FormProvider {...form}>
        <form onSubmit={form.handleSubmit((values) => onSubmit(values))}>
          <Fields definition={first} name="a" />
          <Fields definition={second} name="b.c" />
          <input aria-label="Nickname" {...form.register('nickname')} />
          <button>{form.formState.isDirty ? 'Dirty' : 'Clean'}</button>
        </form>
      </FormProvider>
    );
  }
  await render(<Host />);
  await button('Clean').click();
  await expect
    .poll(() => onSubmit.mock.calls)
    .toEqual([[{ nickname: '', a: { town: 'Ayr' }, b: { c: { city: 'Ely' } } }]]);
  await box('Town').fill('Bath');
  await expect.element(button('Dirty')).toBeVisible();
  await box('Town').fill('Ayr');
  await expect.element(button('Clean')).toBeVisible();
});
