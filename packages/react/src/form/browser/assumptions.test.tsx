// What this folder takes for granted of React and of the browser. Each test fails if that stops being so.
import { Suspense, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { enter } from './native-controls.ts';

function attach(html = '') {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = html;
  onTestFinished(() => container.remove());
  return container;
}

function draw(view) {
  const container = attach();
  const root = createRoot(container);
  onTestFinished(() => root.unmount());
  const redraw = () => flushSync(() => root.render(view()));
  redraw();
  return { container, redraw };
}

test('the page reader: React puts a controlled value back when it draws again', () => {
  const { container, redraw } = draw(() => (
    <>
      <input value="a" readOnly />
      <input type="checkbox" checked readOnly />
      <select value="x" onChange={() => {}}>
        <option>x</option>
        <option>y</option>
      </select>
    </>
  ));
  const [text, tick, select] = container.children;
  [text.value, tick.checked, select.value] = ['b', false, 'y'];
  redraw();
  expect([text.value, tick.checked, select.value]).toEqual(['a', true, 'x']);
});

test('the page reader: React hears text that is entered, and mirrors it in the attribute', () => {
  function Box() {
    const [text, setText] = useState('a');
    return <input value={text} onChange={({ target }) => setText(target.value.toUpperCase())} />;
  }
  const input = draw(() => <Box />).container.firstChild;
  input.value = 'b';
  enter(input, 'b');
  expect([input.value, input.defaultValue]).toEqual(['B', 'B']);
});

test('the page reader: React hears nothing of a part that has not hydrated', async () => {
  const onInput = vi.fn();
  const never = new Promise(() => {});
  const Late = ({ isReady }) => {
    if (!isReady) throw never;
    return <input id="late" />;
  };
  const view = (isReady) => (
    <div onInputCapture={({ target }) => onInput(target.id)}>
      <input id="early" />
      <Suspense>
        <Late isReady={isReady} />
      </Suspense>
    </div>
  );
  const container = attach(renderToString(view(true)));
  const root = flushSync(() => hydrateRoot(container, view(false)));
  onTestFinished(() => root.unmount());
  const enterBoth = () => container.querySelectorAll('input').forEach((input) => enter(input, 'a'));
  await expect.poll(() => (enterBoth(), onInput.mock.calls.length)).toBeGreaterThan(0);
  expect(new Set(onInput.mock.calls.flat())).toEqual(new Set(['early']));
});

test('the early submit: a dialog form sends nothing, and marks even a hidden control as tried', async () => {
  const container = attach('<form method="dialog" novalidate><input type="checkbox" hidden><button>Go</button></form>');
  const witness = container.querySelector('input');
  expect(witness.matches(':user-valid')).toBe(false);
  await page.getByRole('button', { name: 'Go' }).click();
  expect([witness.isConnected, witness.matches(':user-valid')]).toEqual([true, true]);
});

test('page translators: React changes children through their parent’s own methods, and text through its node', () => {
  let words = ['a', 'b'];
  const { container, redraw } = draw(() => <p>{words}</p>);
  const parent = container.firstChild;
  const [first, second] = parent.childNodes;
  const [removeChild, appendChild] = [vi.spyOn(parent, 'removeChild'), vi.spyOn(parent, 'appendChild')];
  words = ['c'];
  redraw();
  expect([first.data, removeChild.mock.calls]).toEqual(['c', [[second]]]);
  words = ['c', 'd'];
  redraw();
  expect(appendChild).toHaveBeenCalledOnce();
});

test('the page’s colours: no background reads as clear black, and a canvas reads any colour', () => {
  const element = attach('<p></p>').firstChild;
  expect(getComputedStyle(element).backgroundColor).toBe('rgba(0, 0, 0, 0)');
  element.style.background = 'oklch(0 0 0)';
  const pixel = new OffscreenCanvas(1, 1).getContext('2d');
  pixel.fillStyle = 'white';
  pixel.fillStyle = getComputedStyle(element).backgroundColor;
  pixel.fillRect(0, 0, 1, 1);
  expect([...pixel.getImageData(0, 0, 1, 1).data]).toEqual([0, 0, 0, 255]);
});
