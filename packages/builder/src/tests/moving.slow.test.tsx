import { expect, test } from 'vitest';
import { cdp, commands, page } from 'vitest/browser';
import {
  announced,
  box,
  button,
  cardOf,
  mountBuilder,
  onCanvas,
  press,
  shapeOf,
  violations,
} from '../testing/mount-builder.tsx';

const text = (name) => ({ name, type: 'string' });
const STEPS = {
  layout: 'pages',
  fields: [
    {
      type: 'group',
      label: 'One',
      fields: [text('a'), { name: 'rows', type: 'list', item: { type: 'object', fields: [text('b')] } }],
    },
    { type: 'group', label: 'Two', fields: [] },
  ],
};

function pointIn(element, down = 0.5) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width / 2, y: top + height * down };
}

/** A real finger, which rests for `rest` milliseconds before it moves. */
async function swipe(from, to, rest = 0) {
  const frame = window.frameElement.getBoundingClientRect();
  const scale = frame.width / innerWidth;
  const at = (part) => ({
    x: frame.left + (from.x + (to.x - from.x) * part) * scale,
    y: frame.top + (from.y + (to.y - from.y) * part) * scale,
  });
  const touch = (type, ...touchPoints) => cdp().send('Input.dispatchTouchEvent', { type, touchPoints });
  // Without a rest the two go together, since on a busy machine one round trip lasts as long as a rest.
  await Promise.all([
    touch('touchStart', at(0)),
    rest ? new Promise((resolve) => setTimeout(resolve, rest)) : touch('touchMove', at(0.2)),
  ]);
  for (const part of [0.25, 0.5, 0.75, 1]) await touch('touchMove', at(part));
  await touch('touchEnd');
}

test('keys alone add, select, move, copy, delete and undo, and each move is announced', async () => {
  const host = await mountBuilder(STEPS);
  button('Untitled form').element().focus();
  await press('{ArrowDown}{ArrowDown}{Alt>}{ArrowDown}{/Alt}');
  expect(announced()).toBe('Moved A: 1 of 2 in Rows');
  await press('{Alt>}{ArrowDown}{ArrowDown}{ArrowDown}{/Alt}');
  expect(announced()).toBe('Moved A: 1 of 1 in Two');
  await press('{Control>}d{/Control}{ArrowUp}{Delete}');
  expect(shapeOf(host.value.fields)).toEqual([
    ['One', ['rows', 'b']],
    ['Two', 'a_2'],
  ]);

  await press('{Shift>}{Tab}{/Shift}{Home}{ArrowDown}{Enter}Story{Enter}');
  expect(shapeOf(host.value.fields)[1]).toEqual(['Two', 'a_2', 'story']);
  await expect.element(box('Label')).toHaveValue('Story');
  expect(await violations(host.container)).toEqual([]);

  await press(`{Control>}${'z'.repeat(8)}{/Control}`);
  expect(host.value).toBe(STEPS);
  await press('{Control>}{Shift>}z{/Shift}{/Control}');
  expect(host.value).toBe(host.changes[0]);
});

test('the buttons keep the focus as their field moves, and the menu sends it to another step', async () => {
  const host = await mountBuilder(STEPS);
  await onCanvas('A').click();
  await button('Move down').click();
  await press('{Enter}');
  expect(shapeOf(host.value.fields)[0]).toEqual(['One', ['rows', 'b', 'a']]);
  await button('Move to').click();
  await page.getByRole('menuitem', { name: 'Two' }).click();
  expect(shapeOf(host.value.fields)[1]).toEqual(['Two', 'a']);
  await expect.element(button('A, Short answer')).toHaveFocus();
});

test('a mouse drags from the palette, out of rows, into an empty step, and whole steps', async () => {
  const host = await mountBuilder(STEPS);
  const addedToHead = [];
  new MutationObserver((changes) => addedToHead.push(...changes)).observe(document.head, { childList: true });
  await commands.mouseDrag(pointIn(button('Date').element()), pointIn(cardOf('A'), 0.1));
  await expect.poll(() => shapeOf(host.value.fields)[0]).toEqual(['One', 'date', 'a', ['rows', 'b']]);
  await commands.mouseDrag(pointIn(cardOf('B')), pointIn(cardOf('Two'), 0.6));
  await expect.poll(() => shapeOf(host.value.fields)[1]).toEqual(['Two', 'b']);
  await commands.mouseDrag(pointIn(onCanvas('Two').element()), pointIn(onCanvas('One').element()));
  await expect.poll(() => shapeOf(host.value.fields)[0]).toEqual(['Two', 'b']);
  // Outside the canvas, a drop does nothing.
  await commands.mouseDrag(pointIn(cardOf('A')), pointIn(button('Email').element()));
  expect(host.changes).toHaveLength(3);
  expect(document.querySelector('.formwork-builder-ghost')).toBeNull();
  // A strict CSP would refuse a `<style>` tag.
  expect(addedToHead).toEqual([]);
});

test('on a tablet a finger drags after a rest or by the grip, and a quick swipe moves nothing', async () => {
  const host = await mountBuilder(['a', 'b', 'c'].map(text), { width: 820 });
  await swipe(pointIn(cardOf('C')), pointIn(cardOf('A'), 0.1));
  expect(host.changes).toEqual([]);
  await swipe(pointIn(cardOf('A')), pointIn(cardOf('C'), 0.9), 900);
  await expect.poll(() => shapeOf(host.value)).toEqual(['b', 'c', 'a']);
  await swipe(pointIn(document.querySelector('[data-grip]')), pointIn(cardOf('C'), 0.1));
  await expect.poll(() => shapeOf(host.value)).toEqual(['b', 'a', 'c']);
  await swipe(pointIn(button('Long answer').element()), pointIn(cardOf('B'), 0.1), 900);
  await expect.poll(() => shapeOf(host.value)).toEqual(['long_answer', 'b', 'a', 'c']);
});

test('a move that would clash says why, and changes nothing', async () => {
  const host = await mountBuilder([
    text('a'),
    { name: 'inner', type: 'object', fields: [{ ...text('a'), label: 'Twin' }] },
  ]);
  await commands.mouseDrag(pointIn(cardOf('Twin')), pointIn(cardOf('A'), 0.1));
  await expect.element(page.getByRole('alert')).toHaveTextContent('Another field there is already named “a”');
  expect(host.changes).toEqual([]);
});

test('in a long form, a drop lands where it is aimed, below blocks that were never laid out', async () => {
  const tall = (index) => ({ name: `f${index}`, label: `F${index}`, type: 'text', hint: 'A hint' });
  const host = await mountBuilder(Array.from({ length: 100 }, (_, index) => tall(index)));
  const target = host.container.querySelector('[data-path="77"]');
  await expect
    .poll(() => {
      const { top } = target.getBoundingClientRect();
      target.scrollIntoView({ block: 'center' });
      return Math.abs(target.getBoundingClientRect().top - top);
    })
    .toBeLessThan(1);
  await commands.mouseDrag(pointIn(button('Date').element()), pointIn(target, 0.1));
  await expect.poll(() => host.value.findIndex(({ type }) => type === 'date')).toBe(77);
});
