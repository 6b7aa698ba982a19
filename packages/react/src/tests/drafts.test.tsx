import { beforeEach, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { box, button, mount } from '../testing/mount.tsx';
import { VERSION_1 } from '../testing/version-1-draft.ts';

const KEY = 'formwork:draft:d';
const login = {
  type: 'object',
  fields: [
    { name: 'user', type: 'email' },
    { name: 'secret', type: 'password' },
  ],
};
const definition = [
  { name: 'name', type: 'string', default: 'Anonymous' },
  { name: 'age', type: 'int' },
  { name: 'logins', type: 'list', item: login },
];

beforeEach(() => localStorage.clear());

test('a version 1 draft opens on its step, and keeps what still fits a changed definition', async () => {
  localStorage.setItem(KEY, VERSION_1);
  const second = [
    { name: 'size', type: 'enum', choices: ['S', 'M'], required: false },
    { name: 'tags', type: 'string', size: '2-' },
  ];
  const fields = [definition.slice(0, 2), second].map((members, index) => ({
    type: 'group',
    label: `Part ${index}`,
    fields: members,
  }));
  const form = await mount({ layout: 'pages', fields }, { draftKey: 'd' });
  await expect.element(box('Tags 2')).toHaveValue('b');
  await button('Next').click();
  await expect.element(button('Submit')).toBeVisible();
  expect(await form.submit()).toEqual({ name: 'Ada', age: 36, tags: ['a', 'b'] });
});

test.each(['{"version":1,"entr', '{"version":99,"entries":[]}', '{"version":1,"entries":[7,{"path":[]}]}'])(
  '%s is passed over',
  async (text) => {
    localStorage.setItem(KEY, text);
    const form = await mount(definition, { draftKey: 'd' });
    expect(await form.submit()).toEqual({ name: 'Anonymous' });
  },
);

test('without a draftKey nothing is stored', async () => {
  const form = await mount(definition);
  await box('Age').fill('3');
  await form.unmount();
  expect(localStorage).toHaveLength(0);
});

test('rows that moved keep their own read-only values, and take no other row’s password', async () => {
  const item = { ...login, fields: [{ name: 'id', type: 'int', readOnly: true }, ...login.fields] };
  const logins = [
    { id: 1, user: 'a@example.org', secret: 'of a' },
    { id: 2, user: 'b@example.org', secret: 'of b' },
  ];
  const open = () => mount([{ name: 'logins', type: 'list', item }], { draftKey: 'd', defaultValues: { logins } });
  const first = await open();
  await page
    .getByRole('button', { name: /^Remove/ })
    .first()
    .click();
  await first.unmount();
  expect(localStorage.getItem(KEY)).not.toContain('of b');

  const second = await open();
  await expect.element(box('User')).toHaveValue('b@example.org');
  expect(await second.submit()).toEqual({ logins: [{ id: 2, user: 'b@example.org' }] });
});

test('of two rows with one key, a draft keeps the one that is not marked as a mistake', async () => {
  const open = () =>
    mount([{ name: 'm', type: 'mapping' }], { draftKey: 'd', defaultValues: { m: { a: '1', b: '2' } } });
  const first = await open();
  await page.getByPlaceholder('Key').last().fill('a');
  await first.unmount();
  expect(await (await open()).submit()).toEqual({ m: { a: '1' } });
});

const pair = { type: 'object', fields: ['a', 'b'].map((name) => ({ name, type: 'string' })) };
const row = (n) => ({ a: `a${n}`, b: `b${n}` });

test.each([
  ['arrives late', undefined, [row(1), row(2)]],
  ['has gained a first row', { rows: [row(0), row(1), row(2)] }, [row(0), row(1), row(2)]],
])('a list with an edited cell comes back as it was left, over a record that %s', async (_, atFirst, rows) => {
  const table = [{ name: 'rows', type: 'list', item: pair }];
  const first = await mount(table, { draftKey: 'd', defaultValues: { rows: [row(1), row(2)] } });
  await box('B').last().fill('edited');
  await first.unmount();

  const second = await mount(table, { draftKey: 'd', defaultValues: atFirst });
  await expect.element(page.getByText('Your earlier answers have been restored')).toBeVisible();
  await second.rerender({ defaultValues: { rows } });
  expect(await second.submit()).toEqual({ rows: [row(1), { a: 'a2', b: 'edited' }] });
});
