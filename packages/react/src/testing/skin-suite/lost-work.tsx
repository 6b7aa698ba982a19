import { createRef, useEffect } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { sparql } from '@formwork/sparql';
import { announced, box, button, combobox } from './find.ts';

const tags = { name: 'v', type: 'list', item: { type: 'string' } };
const choices = Array.from({ length: 40 }, (_, index) => `Choice ${index}`);
const step = (name) => ({ type: 'group', label: `Step ${name}`, fields: [{ name, type: 'string', required: false }] });
const heading = (name) => page.getByRole('heading', { name, exact: false });

/** Listens as Radix's dialog does. */
function CapturingDialog({ onClose, children }) {
  useEffect(() => {
    const hear = (event) => event.key === 'Escape' && !event.defaultPrevented && onClose();
    document.addEventListener('keydown', hear, true);
    return () => document.removeEventListener('keydown', hear, true);
  }, [onClose]);
  return createPortal(children, document.body);
}

/** Listens as MUI's dialog does. */
function BubblingDialog({ onClose, children }) {
  const hear = (event) => event.key === 'Escape' && onClose();
  return createPortal(
    <div role="presentation" onKeyDown={hear}>
      {children}
    </div>,
    document.body,
  );
}

export function describeLostWork({ mount, SkinnedForm, Dialog }) {
  describe('lost work', () => {
    test.each([
      ['the skin’s dialog', Dialog],
      ['one that captures', CapturingDialog],
      ['one that listens in React', BubblingDialog],
    ])('Escape shuts an open list, and only then %s', async (_kind, Around) => {
      const onClose = vi.fn();
      const definition = [
        { name: 'e', type: 'enum', choices },
        { name: 't', type: 'triple-pattern' },
      ];
      const inner = <SkinnedForm definition={definition} plugins={[sparql()]} defaultValues={{ e: 'Choice 1' }} />;
      await mount([], {
        children: (
          <Around label="Details" onClose={onClose}>
            {inner}
          </Around>
        ),
      });
      for (const [name, text] of [
        ['Predicate', 'rdf'],
        ['E', 'Choice 2'],
      ]) {
        await combobox(name).fill(text);
        await expect.element(page.getByRole('option').first()).toBeVisible();
        await userEvent.keyboard('{Escape}');
        await expect.element(page.getByRole('option').first()).not.toBeInTheDocument();
        expect(onClose).not.toHaveBeenCalled();
      }
      await expect.element(combobox('E')).toHaveValue('Choice 1');
      await userEvent.keyboard('{Escape}');
      await expect.poll(() => onClose.mock.calls.length).toBe(1);
    });

    test('a reset in a portal resets only its own form, ours or a plain one', async () => {
      const children = (
        <BubblingDialog onClose={() => {}}>
          <SkinnedForm
            definition={[{ name: 'inner', type: 'string' }]}
            actions={<button type="reset">Reset ours</button>}
          />
          <form>
            <input aria-label="Plain" />
            <button type="reset">Reset plain</button>
          </form>
        </BubblingDialog>
      );
      await mount([{ name: 'outer', type: 'string' }], { actions: children });
      for (const name of ['Outer', 'Inner', 'Plain']) await box(name).fill('x');
      await button('Reset ours').click();
      await button('Reset plain').click();
      await expect.element(box('Inner')).toHaveValue('');
      await expect.element(box('Plain')).toHaveValue('');
      await expect.element(box('Outer')).toHaveValue('x');
    });

    test('a double click acts once, and two clicks or key presses twice', async () => {
      const form = await mount([tags, { name: 'c', type: 'choices', choices }], {
        defaultValues: { v: 'abcdefg'.split(''), c: choices.slice(1, 4) },
      });
      await button('Remove V 1').dblClick();
      await button('Move V 1 down').dblClick();
      await button('Add to V').dblClick();
      await userEvent.keyboard('h');
      await button('Remove Choice 1').dblClick();
      expect(await form.submit()).toEqual({ v: 'cbdefgh'.split(''), c: choices.slice(2, 4) });
      await button('Remove V 1').click();
      await button('Remove V 1').click();
      await userEvent.keyboard('{Enter}{Enter}');
      expect((await form.submit()).v).toEqual('fgh'.split(''));
    });

    test('a double click turns one page', async () => {
      await mount({ layout: 'pages', fields: 'abcd'.split('').map(step) });
      await button('Next').dblClick({ delay: 60 });
      await expect.element(heading('Step b')).toBeVisible();
      await button('Next').click();
      await button('Back').dblClick({ delay: 60 });
      await expect.element(heading('Step b')).toBeVisible();
    });

    test.each([
      [
        'a list',
        { ...tags, item: { type: 'object', fields: [{ name: 'n', type: 'int' }] } },
        [{ n: 1 }, { n: 2 }, { n: 3 }],
        'V',
      ],
      ['a mapping', { name: 'v', type: 'mapping' }, { a: '1', b: '2', c: '3' }, 'V'],
      [
        'a line',
        { name: 'v', type: 'line' },
        [
          [0, 1],
          [2, 3],
          [4, 5],
          [6, 7],
        ],
        'Point',
      ],
    ])('the removed rows of %s come back in their places', async (_kind, field, v, row) => {
      const form = await mount([field], { defaultValues: { v } });
      await button(`Remove ${row} 2`).click();
      await button(`Remove ${row} 1`).click();
      await button(`Undo removing ${row} 1`).click();
      await button(`Undo removing ${row} 2`).click();
      expect(announced()).toBe(`Brought back ${row} 2`);
      expect(document.activeElement.localName).toBe('input');
      expect(JSON.stringify(await form.submit())).toBe(JSON.stringify({ v }));
      expect(page.getByRole('button', { name: /^Undo/ }).elements()).toEqual([]);
    });

    test('a reset forgets the removed rows', async () => {
      const ref = createRef();
      await mount([tags], { ref, defaultValues: { v: ['a'] } });
      await button('Add to V').click();
      await button('Remove V 2').click();
      await expect.element(button('Undo removing V 2')).toBeVisible();
      ref.current.reset();
      await expect.element(button('Undo removing V 2')).not.toBeInTheDocument();
    });

    test.each([
      ['addable', ['Move', 'Remove']],
      ['removable', ['Move', 'Add']],
      ['orderable', ['Remove', 'Add']],
    ])('%s: false takes its buttons away', async (property, left) => {
      await mount([{ ...tags, [property]: false }], { defaultValues: { v: ['a', 'b'] } });
      const isShown = (verb) => page.getByRole('button', { name: new RegExp(`^${verb} `) }).elements().length > 0;
      expect(['Move', 'Remove', 'Add'].filter(isShown)).toEqual(left);
    });

    test('two tabs with one draft key merge by field, and the later edit of a field wins', async () => {
      localStorage.clear();
      const definition = [{ name: 'a', type: 'string' }, { name: 'b', type: 'string' }, tags];
      const tabs = [await mount(definition, { draftKey: 'tabs' }), await mount(definition, { draftKey: 'tabs' })];
      async function type(tab, name, text) {
        await box(name, tabs[tab].locator).fill(text);
        await expect.poll(() => localStorage.getItem('formwork:draft:tabs')).toContain(text);
      }
      await type(0, 'A', 'older');
      await type(1, 'A', 'newer');
      await button('Add to V', tabs[1].locator).click();
      await type(1, 'V 1', 'listed');
      await type(0, 'B', 'other');
      for (const tab of tabs) await tab.unmount();
      const third = await mount(definition, { draftKey: 'tabs' });
      await expect.element(box('A')).toHaveValue('newer');
      expect(await third.submit()).toEqual({ a: 'newer', b: 'other', v: ['listed'] });
    });
  });
}
