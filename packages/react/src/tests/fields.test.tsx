import { StrictMode } from 'react';
import { FormProvider, useForm } from 'react-hook-form';
import { expect, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page } from 'vitest/browser';
import { Fields, fieldsResolver } from '../index.ts';
import { box, button, errors } from '../testing/mount.tsx';

const definition = [
  { name: 'age', type: 'int', min: 18, required: true },
  { name: 'a.b', label: 'Town', type: 'string', default: 'Ayr' },
  { name: 'double', type: 'int', compute: { '*': [{ var: 'age' }, 2] } },
];
const needsNickname = (values) =>
  values.nickname
    ? { values, errors: {} }
    : { values: {}, errors: { nickname: { type: 'required', message: 'Needed' } } };

async function mountHost(name, options) {
  const onSubmit = vi.fn();
  const host = {};
  function Host({ onForm }) {
    const form = useForm({
      ...options,
      defaultValues: { nickname: 'A' },
      resolver: fieldsResolver(definition, { name, resolver: needsNickname }),
    });
    onForm(form);
    return (
      <FormProvider {...form}>
        <form onSubmit={form.handleSubmit((values) => onSubmit(values))}>
          <input aria-label="Nickname" {...form.register('nickname')} />
          <p>{form.formState.errors.nickname?.message}</p>
          <Fields definition={definition} name={name} />
          <button>Save</button>
          <output>{form.formState.isDirty ? 'Dirty' : 'Clean'}</output>
        </form>
      </FormProvider>
    );
  }
  await render(
    <StrictMode>
      <Host onForm={(form) => (host.form = form)} />
    </StrictMode>,
  );
  return { onSubmit, host };
}

test.each([
  [undefined, { nickname: 'B', age: 20, 'a.b': 'Ayr', double: 40 }],
  ['person', { nickname: 'B', person: { age: 20, 'a.b': 'Ayr', double: 40 } }],
])('under the name %s, fields sit beside hand-written inputs', async (name, sent) => {
  const { onSubmit } = await mountHost(name);
  await button('Save').click();
  await expect.poll(errors).toEqual(['Age is required']);
  await expect.element(box('Age')).toHaveFocus();
  await box('Age').fill('20');
  await expect.poll(errors).toEqual([]);
  await box('Nickname').fill('');
  await button('Save').click();
  await expect.element(page.getByText('Needed')).toBeVisible();
  await box('Nickname').fill('B');
  await button('Save').click();
  await expect.poll(() => onSubmit.mock.calls).toEqual([[sent]]);
});

test('the host’s setValue, setError and reset reach the fields', async () => {
  const { host } = await mountHost('person');
  host.form.setValue('person.age', 30);
  await expect.element(box('Double')).toHaveValue('60');
  host.form.setError('person.age', { message: 'Not believed' });
  await expect.poll(errors).toEqual(['Not believed']);
  await box('Age').fill('3');
  await expect.poll(errors).not.toContain('Not believed');
  expect(host.form.getValues('person.age')).toBe(3);
  await button('Save').click();
  await expect.poll(errors).toEqual(['Age must be 18 or more']);
  host.form.reset();
  await expect.element(box('Age')).toHaveValue('');
  await expect.poll(errors).toEqual([]);
});

test('a default does not make the host’s form dirty, and comes back on its reset', async () => {
  const { host } = await mountHost('person');
  await box('Town').fill('Bath');
  await expect.element(page.getByText('Dirty')).toBeVisible();
  await box('Town').fill('Ayr');
  await expect.element(page.getByText('Clean')).toBeVisible();
  await box('Town').fill('Bath');
  host.form.reset();
  await expect.element(box('Town')).toHaveValue('Ayr');
});

test('a disabled host form locks the fields', async () => {
  await mountHost('person', { disabled: true });
  await expect.element(box('Age')).toHaveAttribute('readonly');
});
