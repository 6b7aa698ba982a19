import '@formwork/radix/styles.css';
import { Form } from '@formwork/react';
import { createRef } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { violations } from '../../../react/src/testing/axe.ts';
import {
  box,
  button,
  checkbox,
  combobox,
  errors,
  option,
  radio,
  slider,
} from '../../../react/src/testing/skin-suite/find.ts';
import { harnessFor } from '../../../react/src/testing/skin-suite/harness.tsx';
import { NativeDialog } from '../../../react/src/testing/skin-suite/native-dialog.tsx';
import { radix } from '../index.ts';

const { mount, driver, SkinnedForm } = harnessFor({ name: 'Radix', plugins: [radix()] });

const choices = ['a', 'b', 'c'];
const EVERY_WIDGET = [
  { name: 'tick', type: 'boolean' },
  { name: 'power', type: 'boolean', widget: 'switch' },
  { name: 'one', type: 'enum', choices: ['x', 'y'] },
  { name: 'size', type: 'enum', widget: 'toggles', choices: ['S', 'M'] },
  { name: 'days', type: 'choices', widget: 'toggles', choices: ['Mon', 'Tue'] },
  { name: 'list', type: 'enum', widget: 'select', choices },
  { name: 'find', type: 'enum', widget: 'search', choices },
  { name: 'level', type: 'range', min: 0, max: 9 },
];
const ANSWERS = { tick: true, power: true, one: 'y', size: 'M', days: ['Mon', 'Tue'], list: 'b', level: 9 };

async function answerAll() {
  for (const control of [checkbox('Tick'), checkbox('Power'), radio('y'), radio('M'), button('Tue'), button('Mon')])
    await control.click();
  await driver.choose('List', 'b');
  slider('Level slider').element().focus();
  await userEvent.keyboard('{End}');
}

describe('the primitives', () => {
  test('draw each widget, with no hidden inputs', async () => {
    const form = await mount(EVERY_WIDGET);
    await answerAll();
    expect(await form.submit()).toEqual(ANSWERS);
    const states = [checkbox('Tick'), page.getByRole('switch'), radio('y'), radio('M'), combobox('List')];
    expect(states.map((one) => one.element().dataset.state)).toEqual(['checked', 'checked', 'checked', 'on', 'closed']);
    expect(slider('Level slider').element()).toHaveAttribute('data-radix-collection-item');
    expect([...form.container.querySelectorAll('input, select')]).toEqual([
      combobox('Find').element(),
      box('Level').element(),
    ]);
    expect(await violations(form.container)).toEqual([]);
  });

  test('draw a section’s button and the steps’ progress', async () => {
    const owner = { name: 'owner', type: 'object', fields: [{ name: 'name', type: 'string', required: false }] };
    await mount({ layout: 'pages', fields: [{ type: 'group', label: 'You', fields: [owner] }] });
    await button('Owner').click();
    await expect.element(button('Owner')).toHaveAttribute('data-state', 'closed');
    await expect.element(page.getByRole('progressbar')).toHaveAttribute('data-state', 'loading');
    await button('Next').click();
    await expect.element(page.getByRole('progressbar')).toHaveAttribute('data-state', 'complete');
  });

  test('an icon button shows its name, until Escape', async () => {
    await mount([{ name: 'tag', type: 'string', size: '1+' }], { defaultValues: { tag: ['a', 'b'] } });
    const tip = page.getByText('Remove Tag 2').first();
    await button('Remove Tag 2').hover();
    await expect.element(tip).toBeVisible();
    await userEvent.keyboard('{Escape}');
    await expect.element(tip).not.toBeInTheDocument();
  });

  test('a widget that cannot enter a field gives way to the field’s own', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const names = ['switch', 'toggles', 'radio', 'select', 'checkboxes', 'search', 'slider'];
    await mount(names.map((widget) => ({ name: widget, type: 'string', widget })));
    expect(page.getByRole('textbox').elements()).toHaveLength(names.length);
    expect(page.getByRole('slider').elements()).toEqual([]);
  });

  test('radix() may be called on each render', async () => {
    const view = () => <Form definition={EVERY_WIDGET} plugins={[radix()]} />;
    const { rerender } = await render(view());
    const before = checkbox('Tick').element();
    await rerender(view());
    expect(checkbox('Tick').element()).toBe(before);
  });
});

describe('answers', () => {
  test('a reset event writes none', async () => {
    const form = await mount(EVERY_WIDGET);
    await answerAll();
    form.container.querySelector('form').dispatchEvent(new Event('reset'));
    expect(await form.submit()).toEqual(ANSWERS);
  });

  test('one that is not on offer stays, through a look at the list', async () => {
    const ref = createRef();
    const defaultValues = { one: 'gone', size: 'XL', list: 'old', level: 40 };
    await render(<Form ref={ref} definition={EVERY_WIDGET} plugins={[radix()]} defaultValues={defaultValues} />);
    await expect.element(combobox('List')).toHaveTextContent('old');
    await combobox('List').click();
    await expect.element(option('old')).toHaveFocus();
    await userEvent.keyboard('{Escape}');
    await expect.element(combobox('List')).toHaveFocus();
    expect(ref.current.getValues()).toEqual(defaultValues);
  });

  test('toggles can be cleared', async () => {
    const form = await mount(EVERY_WIDGET, { defaultValues: { size: 'S', days: ['Mon'] } });
    await button('Clear Size').click();
    await button('Mon').click();
    expect(await form.submit()).toEqual({});
  });

  test('read-only ones cannot be changed', async () => {
    const fields = EVERY_WIDGET.map((field) => ({ ...field, readOnly: true }));
    const form = await mount(fields, { defaultValues: ANSWERS });
    for (const control of [checkbox('Tick'), checkbox('Power'), radio('x'), radio('S'), button('Mon')])
      await control.click({ force: true });
    await expect.element(combobox('List')).toBeDisabled();
    expect(await form.submit()).toEqual(ANSWERS);
  });

  test('a slider reaches its lowest value from unset, and stops at its last step', async () => {
    const form = await mount([{ name: 'level', type: 'int', widget: 'slider', min: 0, max: 10, multipleOf: 4 }]);
    await slider('Level slider').click();
    expect(await form.submit()).toEqual({ level: 0 });
    await slider('Level slider').click();
    await userEvent.keyboard('{End}');
    expect(await form.submit()).toEqual({ level: 8 });
  });

  test('a shut select takes typing and autofill, and opening it shows no error', async () => {
    const form = await mount([{ ...EVERY_WIDGET[5], required: true, autocomplete: 'country' }]);
    await combobox('List').click();
    await expect.element(option('Choose…')).toHaveFocus();
    await userEvent.keyboard('{Escape}');
    await expect.element(combobox('List')).toHaveFocus();
    expect(errors()).toEqual([]);
    await userEvent.keyboard('c');
    expect(await form.submit()).toEqual({ list: 'c' });
    const native = form.container.querySelector('select[autocomplete=country]');
    native.value = 'a';
    native.dispatchEvent(new Event('change', { bubbles: true }));
    expect(await form.submit()).toEqual({ list: 'a' });
  });
});

describe('pop-ups', () => {
  test.each(['List', 'Find'])(
    '%s keeps its form’s look, and escapes what clips it in a native dialog',
    async (label) => {
      const onClose = vi.fn();
      const style = {
        '--formwork-text': 'rgb(250, 240, 230)',
        colorScheme: 'dark',
        overflow: 'hidden',
        transform: 'scale(1)',
      };
      await render(
        <NativeDialog label="Details" onClose={onClose}>
          <div dir="rtl" style={style}>
            <SkinnedForm definition={EVERY_WIDGET.filter(({ name }) => name === label.toLowerCase())} />
          </div>
        </NativeDialog>,
      );
      await combobox(label).click();
      const last = await option('c').findElement();
      const { color, colorScheme, direction } = getComputedStyle(last);
      expect([color, colorScheme, direction]).toEqual(['rgb(250, 240, 230)', 'dark', 'rtl']);
      const gap = () =>
        page.getByRole('listbox').element().getBoundingClientRect().top -
        document.querySelector('[role=combobox]').getBoundingClientRect().bottom;
      await expect.poll(() => Math.abs(gap())).toBeLessThan(10);
      const { left, bottom } = last.getBoundingClientRect();
      expect(document.elementFromPoint(left + 20, bottom - 4)).toBe(last);
      await userEvent.keyboard('{Escape}');
      await expect.element(option('c')).not.toBeInTheDocument();
      expect(onClose).not.toHaveBeenCalled();
    },
  );

  test('a select opens from a row far down a long list', async () => {
    const rows = Array.from({ length: 60 }, () => ({ list: 'a' }));
    const form = await mount([{ name: 'rows', type: 'object', size: '1+', fields: [EVERY_WIDGET[5]] }], {
      defaultValues: { rows },
    });
    expect(form.container.querySelector('[data-long]')).not.toBeNull();
    await userEvent.click(form.container.querySelectorAll('[role=combobox]')[55]);
    await userEvent.click(await vi.waitUntil(() => form.container.querySelector('[role=option]:last-child')));
    await expect.poll(() => form.container.querySelector('[role=listbox]')).toBeNull();
    form.container.querySelector('form').requestSubmit();
    await expect.poll(() => form.onSubmit.mock.lastCall?.[0]).toEqual({ rows: rows.with(55, { list: 'c' }) });
  });

  test('the arrow keys follow a page that turns right to left', async () => {
    const form = await mount(EVERY_WIDGET, { defaultValues: { level: 4 } });
    form.container.dir = 'rtl';
    await slider('Level slider').click();
    await userEvent.keyboard('{ArrowLeft}');
    expect(await form.submit()).toEqual({ level: 5 });
  });
});
