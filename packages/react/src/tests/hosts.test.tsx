import { fromJsonSchema, fromStandardSchema } from '@formwork/json-schema';
import { createRef, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { Controller, FormProvider, useForm, useFormContext, useFormState } from 'react-hook-form';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { z } from 'zod';
import { Button, Fields, fieldsResolver, Form } from '../index.ts';
import { box, button, errors, mount } from '../testing/mount.tsx';

const text = (name, more) => ({ name, type: 'string', ...more });
const PAIR = [text('a'), text('b')];
const REQUIRED = [text('a', { required: true })];
const step = (label, more) => ({ type: 'group', label, fields: [text(label)], ...more });
const saveDraft = () => expect.poll(() => (dispatchEvent(new Event('pagehide')), localStorage.length)).toBe(1);
const Dirty = () => <output>{useFormState().isDirty ? 'dirty' : 'clean'}</output>;

beforeEach(() => localStorage.clear());

describe('a record that comes back', () => {
  async function midSave(definition, defaultValues, edit) {
    const { promise, resolve } = Promise.withResolvers();
    const form = await mount(definition, { defaultValues, draftKey: 'd', actions: <Dirty />, onSubmit: () => promise });
    await edit();
    await form.submit();
    return { ...form, finish: resolve };
  }

  test.each([
    ['an id', { id: 1 }],
    ['no id', {}],
  ])('with %s keeps what was typed since the save began', async (_name, id) => {
    const definition = [...PAIR, text('c'), text('d')];
    const rest = { ...id, c: 'c', d: 'd' };
    const form = await midSave(definition, { ...rest, a: 'old', b: 'b' }, () => box('A').fill('ada'));
    await box('B').fill('typed ');
    await form.rerender({ defaultValues: { ...rest, a: 'Ada', b: 'b', version: 2 } });
    form.finish();
    await userEvent.keyboard('on');
    await expect.element(box('A')).toHaveValue('Ada');
    await expect.element(page.getByText('dirty')).toBeVisible();
    await saveDraft();
    expect(await form.submit()).toEqual({ ...rest, a: 'Ada', b: 'typed on', version: 2 });
  });

  test('leaves the form clean, with no draft, if nothing was typed since', async () => {
    const form = await midSave(PAIR, { id: 1 }, () => box('A').fill('ada'));
    form.finish();
    await expect.element(button('Submit')).toBeVisible();
    await form.rerender({ defaultValues: { id: 1, a: 'Ada' } });
    await expect.element(page.getByText('clean')).toBeVisible();
    await box('B').fill('x');
    await expect.element(page.getByText('dirty')).toBeVisible();
  });

  test('gives each row its id, though one has been added since', async () => {
    const rows = { name: 'rows', type: 'list', item: { type: 'object', fields: [text('s')] } };
    const form = await midSave([rows], { id: 1, rows: [{}] }, () => box('S').fill('one'));
    await button('Add to Rows').click();
    await box('S').last().fill('two');
    await form.rerender({ defaultValues: { id: 1, rows: [{ id: 7, s: 'one' }] } });
    form.finish();
    await expect.element(button('Submit')).toBeVisible();
    expect(await form.submit()).toEqual({ id: 1, rows: [{ id: 7, s: 'one' }, { s: 'two' }] });
  });

  test.each([
    [
      { id: 1, a: 'old' },
      { id: 2, a: 'ada' },
    ],
    [{ a: 'old' }, { a: 'other' }],
  ])('after %j, another record still replaces the answers', async (first, other) => {
    const form = await midSave(PAIR, first, () => box('A').fill('ada'));
    await box('B').fill('typed');
    await form.rerender({ defaultValues: other });
    await expect.element(box('B')).toHaveValue('');
    await expect.element(box('A')).toHaveValue(other.a);
  });

  test.each([
    [{ id: 1 }, 'HE'],
    [{}, 'he'],
  ])('from an autosave of %j does not undo later keys', async (id, stored) => {
    const form = await mount(PAIR, { defaultValues: { ...id, a: 'x' }, onChange() {} });
    await userEvent.type(box('A'), '{Backspace}hello ');
    await form.rerender({ defaultValues: { ...id, a: stored, at: 2 } });
    await userEvent.keyboard('you');
    expect(await form.submit()).toEqual({ ...id, a: 'hello you', at: 2 });
  });
});

test('a refetch that overtakes a save, and a second save, erase nothing', async () => {
  const form = await mount(PAIR, { defaultValues: { id: 1, a: 'old' } });
  for (const a of ['one', 'two']) {
    await box('A').fill(a);
    await form.submit();
  }
  await box('B').fill('typed');
  for (const [at, a] of ['old', 'one', 'two'].entries()) await form.rerender({ defaultValues: { id: 1, a, at } });
  expect(await form.submit()).toEqual({ id: 1, a: 'two', b: 'typed', at: 2 });
});

test('an earlier version of the record replaces the answers, though there is an onChange', async () => {
  const form = await mount(PAIR, { defaultValues: { id: 1, a: 'v2', b: 'b' }, onChange() {} });
  await box('A').fill('typed');
  await form.rerender({ defaultValues: { id: 1, a: 'v1', b: 'old' } });
  expect(await form.submit()).toEqual({ id: 1, a: 'v1', b: 'old' });
});

test('typing during a host’s own handleSubmit stays, in the form and in the draft', async () => {
  const { promise, resolve } = Promise.withResolvers();
  const Save = () => <Button onClick={useFormContext().handleSubmit(() => promise)}>Save</Button>;
  const form = await mount(PAIR, { defaultValues: { id: 1 }, draftKey: 'd', actions: <Save /> });
  await box('A').fill('saved');
  await button('Save').click();
  await box('B').fill('typed');
  await saveDraft();
  resolve();
  await form.rerender({ defaultValues: { id: 1, a: 'saved' } });
  await expect.element(box('B')).toHaveValue('typed');
  expect(Object.values(localStorage).join()).toContain('typed');
});

const DATED = [{ name: 'day', type: 'date', default: 'today' }, text('a', { default: 'x' })];

test.each([
  ['a form', () => <Form definition={DATED} />],
  ['a host’s form', (form) => <Form definition={DATED} form={form} />],
  ['fields', () => <Fields definition={DATED} />],
  ['fields with a name', () => <Fields definition={DATED} name="more" />],
])('today is filled in once %s has hydrated', async (_name, draw) => {
  function Host() {
    const form = useForm();
    return <FormProvider {...form}>{draw(form)}</FormProvider>;
  }
  const today = new Date().toLocaleDateString('sv');
  const holder = document.body.appendChild(document.createElement('div'));
  holder.innerHTML = renderToString(<Host />);
  expect(holder.innerHTML).not.toContain(today);
  const root = hydrateRoot(holder, <Host />);
  onTestFinished(() => (root.unmount(), holder.remove()));
  await expect.element(page.getByLabelText('Day')).toHaveValue(today);
});

test('what was submitted, handed back, leaves the form clean and is not transformed twice', async () => {
  const schema = z.object({ price: z.number().transform((price) => price * 100), tags: z.string().array().optional() });
  const form = await mount(fromStandardSchema(schema), { actions: <Dirty /> });
  await box('Price').fill('5');
  await button('Add to Tags').click();
  await form.rerender({ defaultValues: await form.submit() });
  await expect.element(page.getByText('clean')).toBeVisible();
  await expect.element(box('Price')).toHaveValue('5');
  await box('Price').fill('6');
  await expect.element(page.getByText('dirty')).toBeVisible();
});

test('a refusal leaves the focus with someone who is typing', async () => {
  const { promise, resolve } = Promise.withResolvers();
  const form = await mount(PAIR, { onSubmit: () => promise });
  await form.submit();
  await box('B').fill('still');
  resolve({ issues: ['Sold out'] });
  await expect.element(page.getByRole('alert')).toBeVisible();
  await expect.element(box('B')).toHaveFocus();
});

describe('what a host is told', () => {
  test('which button submitted, and a second one is not swallowed', async () => {
    const form = await mount(PAIR, {
      actions: (
        <Button type="submit" value="publish">
          Publish
        </Button>
      ),
    });
    await button('Submit').click();
    await button('Publish').click();
    await expect
      .poll(() => form.onSubmit.mock.calls.map(([, { submitter }]) => submitter.value))
      .toEqual(['', 'publish']);
    await expect.element(button('Publish')).toHaveClass('formwork-button');
  });

  test('which field changed, even while it sets another', async () => {
    const [ref, names] = [createRef(), []];
    function onChange(values, { name }) {
      names.push(name);
      ref.current.setValue('b', values.in?.a?.toUpperCase());
    }
    await mount([{ name: 'in', type: 'object', fields: [text('a')] }, text('b')], { ref, onChange });
    await box('A').fill('x');
    await expect.element(box('B')).toHaveValue('X');
    expect(names).toEqual(['in.a', 'b']);
  });

  test('which step shows, and with no review the last one submits', async () => {
    const onStepChange = vi.fn();
    const fields = [step('one'), step('two', { visibleWhen: "one = 'x'" }), step('three')];
    const form = await mount({ layout: 'pages', fields }, { onStepChange, review: false });
    await box('One').fill('y');
    await button('Next').click();
    await expect.element(page.getByText('Step 2 of 2')).toBeVisible();
    await box('Three').fill('z');
    await expect.element(button('Submit')).toBeVisible();
    expect(await form.submit()).toEqual({ one: 'y', three: 'z' });
    await button('Back').click();
    expect(onStepChange.mock.calls).toEqual([[2], [0]]);
  });
});

describe('what onSubmit gives back', () => {
  test('an issue with no message is still a refusal', async () => {
    const ref = createRef();
    await mount(PAIR, { ref, onSubmit: () => ({ ok: false, issues: [{ path: ['a'], code: 'taken' }] }) });
    expect(await ref.current.submit()).toBe(false);
  });

  test('text is an issue', async () => {
    const form = await mount(PAIR, { onSubmit: () => ({ issues: ['Sold out'] }) });
    await form.press();
    await expect.element(page.getByRole('alert').getByText('Sold out')).toBeVisible();
  });

  test.each([
    [{ type: 'string' }, ['leak']],
    [{ type: 'object', fields: [text('message')] }, [{ message: 'leak' }]],
  ])('a saved record’s own list of issues is no refusal', async (item, issues) => {
    const ref = createRef();
    const onSubmit = (values) => ({ ...values, id: 1 });
    await mount([{ name: 'issues', type: 'list', item }], { ref, defaultValues: { issues }, onSubmit });
    expect(await ref.current.submit()).toBe(true);
  });
});

test('a definition can ask for the focus, and disable a choice', async () => {
  const choices = ['a', { value: 'b', disabled: true }];
  await mount([{ name: 'pick', type: 'enum', choices }, text('name', { autofocus: true })]);
  await expect.element(box('Name')).toHaveFocus();
  await expect.element(page.getByRole('radio', { name: 'b' })).toBeDisabled();
});

describe('with react-hook-form', () => {
  test('handleSubmit from the context gives the record, and clears the draft', async () => {
    const onValid = vi.fn();
    const Save = () => <Button onClick={useFormContext().handleSubmit((values) => onValid(values))}>Save</Button>;
    const definition = [text('a.b', { label: 'Dotted' }), text('gone', { visibleWhen: "{a.b} != 'x'" })];
    await mount(definition, { defaultValues: { id: 7, gone: 'g' }, draftKey: 'd', actions: <Save /> });
    await box('Dotted').fill('x');
    await saveDraft();
    await button('Save').click();
    await expect.poll(() => onValid.mock.lastCall).toEqual([{ id: 7, 'a.b': 'x' }]);
    await expect.poll(() => localStorage.length).toBe(0);
  });

  test('a host’s own handleSubmit clears the draft', async () => {
    function Host() {
      const form = useForm({ resolver: fieldsResolver(PAIR) });
      return (
        <Form
          definition={PAIR}
          form={form}
          draftKey="d"
          actions={<Button onClick={form.handleSubmit(() => {})}>Save</Button>}
        />
      );
    }
    await render(<Host />);
    await box('A').fill('x');
    await saveDraft();
    await button('Save').click();
    await expect.poll(() => localStorage.length).toBe(0);
  });

  test.each([
    ['a definition', PAIR],
    ['a JSON Schema', fromJsonSchema({ type: 'object', properties: { a: { type: 'string' } } })],
  ])('a Controller beside %s is checked and sent', async (_name, definition) => {
    const rules = { required: 'Enter a code', validate: async (code) => code !== 'no' || 'Not that code' };
    const input = ({ field }) => <input aria-label="Code" {...field} />;
    const form = await mount(definition, {
      actions: <Controller name="code" defaultValue="" rules={rules} render={input} />,
    });
    await form.press();
    await expect.element(page.getByRole('alert').getByText('Enter a code')).toBeVisible();
    await box('Code').fill('no');
    await form.press();
    await expect.element(page.getByRole('alert')).toHaveTextContent('There is 1 thing to fixNot that code');
    await box('Code').fill('yes');
    expect(await form.submit()).toEqual({ code: 'yes' });
  });

  test.each([
    ['with its resolver', fieldsResolver(REQUIRED, { name: 'more' })],
    ['with none', undefined],
  ])('a <Fields> that has left the page blocks nothing, %s', async (_name, resolver) => {
    const onValid = vi.fn();
    function Host() {
      const form = useForm({ resolver });
      const [isShown, setShown] = useState(true);
      return (
        <FormProvider {...form}>
          {isShown && <Fields definition={REQUIRED} name="more" />}
          <button onClick={() => setShown(false)}>Hide</button>
          <button onClick={form.handleSubmit(onValid)}>Save</button>
        </FormProvider>
      );
    }
    await render(<Host />);
    await button('Save').click();
    await expect.poll(errors).toEqual(['A is required']);
    await button('Hide').click();
    await button('Save').click();
    await expect.poll(() => onValid.mock.calls.length).toBe(1);
  });

  describe.each(['a host’s form', 'our own'])('in %s', (whose) => {
    test.each([undefined, { b: 'b' }, { b: 'typed' }])('a reset to %j with keepErrors keeps them', async (values) => {
      let form;
      const definition = [...REQUIRED, text('b')];
      const resolver = fieldsResolver(definition);
      const keep = (methods) => void (form = methods);
      const Reach = () => keep(useFormContext());
      function Host() {
        const own = useForm({ resolver });
        return <Form definition={definition} form={whose === 'our own' ? undefined : own} actions={<Reach />} />;
      }
      await render(<Host />);
      await box('B').fill('typed');
      await button('Submit').click();
      await expect.poll(errors).toEqual(['A is required']);
      form.setError('b', { message: 'Taken' });
      form.reset(values, { keepErrors: true });
      await expect.element(box('B')).toHaveValue(values?.b ?? '');
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      expect([errors(), form.getFieldState('a').error?.message]).toEqual([['A is required', 'Taken'], 'A is required']);
    });
  });
});
