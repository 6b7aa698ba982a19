import { defineFieldType } from '@formwork/spec';
import { useState } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { defaultComponents, Form, Frame } from '../index.ts';
import { announced, box, button, errors, labelled, mount } from '../testing/mount.tsx';

/** Every part, with none of Formwork's classes. */
const BARE = {
  Root: ({ as: Element, rootProps, children }) => <Element {...rootProps}>{children}</Element>,
  Header: ({ title, headingProps }) => <h2 {...headingProps}>{title}</h2>,
  Frame: ({ rootProps, controlId, label, error, children }) => (
    <div {...rootProps} className="mine">
      <label htmlFor={controlId}>{label}</label>
      {children}
      {error?.text}
    </div>
  ),
  Section: ({ bodyProps, children }) => <section {...bodyProps}>{children}</section>,
  Input: (props) => <input {...props} className="mine" />,
  TextArea: (props) => <textarea {...props} />,
  Button: (props) => <button {...props} />,
  Actions: ({ children }) => children,
  Rows: ({ children, addButton }) => (
    <>
      <ol>{children}</ol>
      {addButton}
    </>
  ),
  Row: ({ rootProps, actions, children }) => (
    <li {...rootProps}>
      {actions}
      {children}
    </li>
  ),
  Summary: ({ rootProps, title, items }) => (
    <div {...rootProps}>
      <b id={title.id}>{title.text}</b>
      {items.map(({ key, message, linkProps }) => (
        <a key={key} {...linkProps}>
          {message}
        </a>
      ))}
    </div>
  ),
  Steps: ({ current, steps }) => <progress value={current} max={steps.length} />,
  Review: ({ action, children }) => (
    <article>
      {action}
      {children}
    </article>
  ),
  Notice: ({ action, children }) => (
    <aside>
      {children}
      {action}
    </aside>
  ),
  Answer: ({ label, children }) => (
    <div>
      {label}: {children}
    </div>
  ),
};

const STEPS = {
  title: 'Pets',
  layout: 'pages',
  fields: [
    {
      name: 'owner',
      type: 'form',
      fields: [
        { name: 'name', type: 'string', required: true },
        { name: 'notes', type: 'text', required: false },
      ],
    },
    { name: 'pets', type: 'string', size: '1+' },
  ],
};

test('a plugin’s parts replace all that the form draws, and it behaves as before', async () => {
  expect(Object.keys(BARE).toSorted()).toEqual(Object.keys(defaultComponents).toSorted());
  const form = await mount(STEPS, { plugins: [{ components: BARE }] });
  const ownClasses = () => [
    ...new Set(Array.from(form.container.querySelectorAll('form [class*=formwork]'), ({ className }) => className)),
  ];
  await button('Next').click();
  await page.getByRole('link', { name: 'Name is required' }).click();
  await userEvent.keyboard('Ada');
  await box('Pets 1').fill('cat');
  await button('Add to Pets').click();
  await userEvent.keyboard('dog');
  await button('Move Pets 2 up').click();
  await expect.element(button('Move Pets 1 up')).toHaveFocus();
  expect(announced()).toBe('Moved Pets 2 to position 1 of 2');
  expect(ownClasses()).toEqual(['formwork-pages', 'formwork-unseen']);
  await button('Next').click();
  await expect.element(page.getByText('Name: Ada')).toBeVisible();
  expect(ownClasses()).toEqual(['formwork-pages', 'formwork-unseen']);
  expect(await form.submit()).toEqual({ owner: { name: 'Ada' }, pets: ['dog', 'cat'] });
});

test('the form’s own parts win over a plugin’s, and draw a definition’s mistake too', async () => {
  const Notice = ({ details }) => <mark>{details}</mark>;
  const form = await mount([{ name: 'a', type: 'nothing' }], {
    plugins: [{ components: BARE }],
    components: { Notice },
  });
  expect(form.container.querySelector('mark').textContent).toContain('nothing');
});

test('a frame of the host’s own lays out a document', async () => {
  const frame = (props) => <Frame {...props} label={`${props.label}!`} />;
  await mount([{ name: 'a', type: 'int' }], { frame, readOnly: true, defaultValues: { a: 7 } });
  await expect.element(labelled('A!')).toHaveTextContent('7');
});

test('a widget for a list or an object gets its value as it changes, and its fields', async () => {
  const Around = ({ value, children }) => (
    <>
      <samp>{JSON.stringify(value)}</samp>
      {children}
    </>
  );
  const definition = [
    { name: 'tags', type: 'list', item: { type: 'string' } },
    { name: 'home', type: 'object', fields: [{ name: 'city', type: 'string' }] },
  ];
  const form = await mount(definition, { widgets: { list: Around, object: Around } });
  await button('Add to Tags').click();
  await userEvent.keyboard('x');
  await box('City').fill('Ayr');
  expect(Array.from(form.container.querySelectorAll('samp'), ({ textContent }) => textContent)).toEqual([
    '["x"]',
    '{"city":"Ayr"}',
  ]);
  expect(await form.submit()).toEqual({ tags: ['x'], home: { city: 'Ayr' } });
});

test('two widgets that one function made are two widgets', async () => {
  const wrap = (mark) =>
    function Wrapped({ control, value = '', onChange }) {
      const [first] = useState(mark);
      return <input {...control} title={first} value={value} onChange={(event) => onChange(event.target.value)} />;
    };
  const [a, b] = [wrap('A'), wrap('B')];
  const form = await mount([{ name: 'n', type: 'string' }], { widgets: { string: a } });
  await box('N').fill('kept');
  for (const [string, title] of [
    [b, 'B'],
    [a, 'A'],
    [b, 'B'],
  ]) {
    await form.rerender({ widgets: { string } });
    await expect.element(box('N')).toHaveAttribute('title', title);
    await expect.element(box('N')).toHaveFocus();
  }
  await expect.element(box('N')).toHaveValue('kept');
});

test('an inline widget that becomes one with other hooks is mounted afresh', async () => {
  const useA = () => useState('A')[0];
  const useB = () => useState('B')[0] + useState('!')[0];
  const withSuffix = (useSuffix) => (props) => (
    <input
      {...props.control}
      title={useSuffix()}
      value={props.value ?? ''}
      onChange={(e) => props.onChange(e.target.value)}
    />
  );
  const logs = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logs.mockRestore());
  const form = await mount([{ name: 'n', type: 'string' }], { widgets: { string: withSuffix(useA) } });
  await box('N').fill('kept');
  for (const [useSuffix, title] of [
    [useA, 'A'],
    [useA, 'A'],
    [useB, 'B!'],
    [useB, 'B!'],
    [useA, 'A'],
    [() => 'none', 'none'],
    [useA, 'A'],
  ]) {
    await form.rerender({ widgets: { string: withSuffix(useSuffix) } });
    await expect.element(box('N')).toHaveAttribute('title', title);
  }
  expect(await form.submit()).toEqual({ n: 'kept' });
});

test.each(['in the object', 'in the component', 'by a call'])(
  'a widget and a part written %s keep their element as the host renders',
  async (where) => {
    const draw = ({ control, value = '', onChange }) => (
      <input {...control} value={value} onChange={(event) => onChange(event.target.value)} />
    );
    const wrap = (inner) => (props) => inner(props);
    function Host() {
      const [, setValues] = useState();
      const Box = (props) => draw(props);
      const widgets = {
        'in the object': { string: (props) => draw(props) },
        'in the component': { string: Box },
        'by a call': { string: wrap(draw) },
      };
      const components = { Row: ({ children }) => <div>{children}</div> };
      return (
        <Form
          definition={[{ name: 'n', type: 'string', size: '1+' }]}
          widgets={widgets[where]}
          components={components}
          onChange={setValues}
        />
      );
    }
    await render(<Host />);
    const input = box('N 1').element();
    await userEvent.type(input, 'abc');
    expect([document.activeElement === input, input.value]).toEqual([true, 'abc']);
  },
);

test('a plugin’s type is entered and shown by its traits', async () => {
  const mood = defineFieldType({
    name: 'mood',
    check: (input) => input,
    choices: () => [
      { value: 1, label: 'Glad' },
      { value: 2, label: 'Sad' },
    ],
  });
  const weight = defineFieldType({ name: 'weight', check: (input) => input, toText: (value) => `${value} kg` });
  const definition = [
    { name: 'mood', type: 'mood' },
    { name: 'weight', type: 'weight', default: 3 },
  ];
  const plugins = [{ types: [mood, weight], widgets: { weight: () => 'A widget' } }];
  const form = await mount(definition, { plugins });
  await page.getByRole('radio', { name: 'Sad' }).click();
  await form.rerender({ readOnly: true });
  await expect
    .poll(() =>
      page
        .getByRole('definition')
        .elements()
        .map(({ textContent }) => textContent),
    )
    .toEqual(['Sad', '3 kg']);
});

test('prefill is laid over the defaults, reads text by each field’s type, and yields to a record', async () => {
  const definition = [
    { name: 'nights', type: 'int', default: 2 },
    { name: 'cot', type: 'boolean' },
    { name: 'code', type: 'string' },
    {
      name: 'home',
      type: 'object',
      fields: [
        { name: 'city', type: 'string' },
        { name: 'land', type: 'string', default: 'UK' },
      ],
    },
    { name: 'room', type: 'enum', choices: ['a', 'b'], default: 'a' },
  ];
  const prefill = { nights: '3', cot: 'true', code: '007', home: { city: 'Ayr' }, utm_source: 'mail' };
  const form = await mount(definition, { prefill });
  expect(await form.submit()).toEqual({
    nights: 3,
    cot: true,
    code: '007',
    home: { city: 'Ayr', land: 'UK' },
    room: 'a',
  });
  await form.rerender({ defaultValues: { code: 'x' } });
  expect(await form.submit()).toEqual({ code: 'x' });
});

test('actions stand beside Back and Next', async () => {
  const onClick = vi.fn();
  await mount(STEPS, {
    defaultValues: { owner: { name: 'A' }, pets: ['cat'] },
    actions: (
      <button type="button" onClick={onClick}>
        Cancel
      </button>
    ),
  });
  await button('Next').click();
  await button('Cancel').click();
  expect([onClick.mock.calls.length, button('Cancel').element().parentElement]).toEqual([
    1,
    button('Back').element().parentElement,
  ]);
});

test('a disabled form takes no change and no submit, and gives the focus back afterwards', async () => {
  const definition = [
    { name: 'a', type: 'string' },
    { name: 'b', type: 'enum', choices: ['x', 'y'] },
    { name: 'c', type: 'mapping' },
    { name: 'd', type: 'point' },
  ];
  const form = await mount(definition);
  await expect.element(box('Longitude')).toBeVisible();
  await box('A').fill('kept');
  await form.rerender({ disabled: true });
  expect([...form.container.querySelectorAll(':is(input, button):enabled')]).toEqual([]);
  form.container.querySelector('form').requestSubmit();
  await form.rerender({ disabled: false });
  await expect.element(box('A')).toHaveFocus();
  expect([form.onSubmit.mock.calls, errors()]).toEqual([[], []]);
  expect(await form.submit()).toEqual({ a: 'kept' });
});
