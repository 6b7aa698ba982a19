import { createRef } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { box, button, checkbox, combobox, errors, radio } from './find.ts';

const choices = Array.from({ length: 240 }, (_, index) => `Choice ${index}`);
const later = (value) => new Promise((resolve) => setTimeout(resolve, 300, value));
const source = {
  search: (_model, query) =>
    later(choices.filter((one) => one.includes(query)).map((one) => ({ value: one, label: one }))),
  lookup: async (_model, ids) => ids.map((one) => ({ value: one, label: one })),
};

export function describeShownIsSent({ mount, app }) {
  describe('what is shown is sent', () => {
    test.each([false, true])('answers from before hydration, with Submit pressed first: %s', async (isPressed) => {
      const onSubmit = vi.fn();
      const definition = [
        { name: 'name', type: 'string' },
        { name: 'notes', type: 'text' },
        { name: 'age', type: 'int' },
        { name: 'rows', type: 'list', item: { type: 'string' } },
        { name: 'agreed', type: 'boolean' },
        { name: 'size', type: 'enum', choices: ['S', 'M'] },
        { name: 'extras', type: 'choices', choices: ['Ice', 'Lime', 'Salt'] },
      ];
      const view = app({
        definition,
        onSubmit,
        defaultValues: { notes: 'old', rows: ['a', 'b'], size: 'S', extras: ['Salt'] },
      });
      const container = document.body.appendChild(document.createElement('div'));
      container.append(...new DOMParser().parseFromString(renderToString(view), 'text/html').body.childNodes);
      for (const [name, text] of Object.entries({ Name: 'Ada', Notes: 'new', Age: '36', 'Rows 2': 'c' }))
        await box(name).fill(text);
      // A skin whose ticks are buttons has nothing to tick until it has hydrated.
      const hasNativeTicks = checkbox('Agreed').element().localName === 'input';
      for (const tick of [radio('M'), ...['Agreed', 'Ice', 'Lime', 'Salt'].map(checkbox)]) await tick.click();
      if (isPressed) await button('Submit').click();
      const root = hydrateRoot(container, view);
      onTestFinished(() => (root.unmount(), container.remove()));
      await later();
      await expect.poll(() => onSubmit.mock.calls.length).toBe(Number(isPressed));
      if (!isPressed) await button('Submit').click();
      const ticked = hasNativeTicks ? { agreed: true, size: 'M', extras: ['Ice', 'Lime'] } : {};
      await expect
        .poll(() => onSubmit.mock.calls.map(([values]) => [values]))
        .toMatchObject([[{ name: 'Ada', notes: 'new', age: 36, rows: ['a', 'c'], ...ticked }]]);
    });

    test.each(['button', 'handle'])('a value that was set with no event, on a submit by %s', async (how) => {
      const ref = createRef();
      const definition = [
        { name: 'user', type: 'string' },
        { name: 'pin', type: 'int' },
        { name: 'level', type: 'range', min: 0, max: 9 },
      ];
      const form = await mount(definition, { ref });
      box('User').element().value = 'ada';
      Reflect.set(HTMLInputElement.prototype, 'value', '12', box('Pin').element());
      await (how === 'button' ? form.press() : ref.current.submit());
      await expect
        .poll(() => form.onSubmit.mock.calls.map(([values]) => [values]))
        .toEqual([[{ user: 'ada', pin: 12 }]]);
    });

    test('ticks and picks that were set with no event are sent, and the rest is left alone', async () => {
      const onChange = vi.fn();
      const draw =
        (type) =>
        ({ control, value, onChange: set }) =>
          type === 'select' ? (
            <select
              {...{ id: control.id }}
              value={value === 2 ? 'two' : 'one'}
              onChange={({ target }) => set(target.value === 'two' ? 2 : 1)}
            >
              <option>one</option>
              <option>two</option>
            </select>
          ) : (
            <input
              type="checkbox"
              id={control.id}
              checked={value === 'yes'}
              onChange={({ target }) => set(target.checked ? 'yes' : 'no')}
            />
          );
      const fieldWidgets = { count: draw('select'), sure: draw('checkbox') };
      const definition = [
        { name: 'count', type: 'int' },
        { name: 'sure', type: 'string' },
        { name: 'sum', type: 'number', currency: 'EUR' },
        { name: 'at', type: 'datetime' },
      ];
      const defaultValues = { count: 2, sure: 'yes', sum: 1234.5, at: '2030-01-01T10:00:30+02:00' };
      const form = await mount(definition, { fieldWidgets, defaultValues, onChange });
      expect(await form.submit()).toEqual(defaultValues);
      expect(onChange).not.toHaveBeenCalled();
      combobox('Count').element().value = 'one';
      checkbox('Sure').element().checked = false;
      expect(await form.submit()).toEqual({ ...defaultValues, count: 1, sure: 'no' });
    });

    test.each([
      ['local', { type: 'enum', choices }, 'Choice 1', 'Choice 23', 'choice 7'],
      ['remote', { type: 'oneof', model: 'm' }, 'Choice 1', 'Choice 23', 'Choice 7'],
      ['several', { type: 'choices', choices }, ['Choice 1'], ['Choice 1', 'Choice 23'], 'Choice 7'],
    ])('a choice typed in full is picked, and other text is an error: %s', async (_kind, field, v, picked, next) => {
      const ref = createRef();
      const form = await mount([{ name: 'v', ...field }], { ref, source, defaultValues: { v } });
      await combobox('V').fill('Choice 23');
      await userEvent.tab();
      expect(await form.submit()).toEqual({ v: picked });
      await combobox('V').fill('Nowhere');
      expect(await ref.current.submit()).toBe(false);
      await expect.poll(errors).toEqual(['V has no choice “Nowhere”: pick one from the list']);
      await expect.element(combobox('V')).toHaveValue('Nowhere');
      await combobox('V').fill(next);
      expect(await ref.current.submit()).toBe(true);
      expect(form.onSubmit.mock.lastCall[0].v).toContain('Choice 7');
    });

    test('text in a shape’s paste box is sent, or stops the submit', async () => {
      const ref = createRef();
      const form = await mount([{ name: 'v', type: 'point' }], { ref });
      const paste = box('Paste GeoJSON, WKT or coordinates');
      await paste.fill('nowhere');
      await form.press();
      await page.getByRole('link', { name: /That is not GeoJSON/ }).click();
      await expect.element(paste).toHaveFocus();
      await paste.fill('POINT (13.4 52.5)');
      expect(await ref.current.submit()).toBe(true);
      expect(form.onSubmit.mock.calls.map(([values]) => [values])).toEqual([[{ v: [13.4, 52.5] }]]);
    });
  });
}
