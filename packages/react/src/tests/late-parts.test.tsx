import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { LazyModule } from '../hooks/lazy-module.tsx';
import { Form } from '../index.ts';
import * as combobox from '../skin/widgets/combobox.tsx';
import * as editors from '../skin/widgets/editors.ts';
import { box, button } from '../testing/mount.tsx';

const parts = { ...editors, ...combobox };
const pause = () => new Promise((resolve) => setTimeout(resolve, 200));
const choices = Array.from({ length: 40 }, (_, index) => `Choice ${index}`);
const definition = [
  { name: 'env', type: 'mapping' },
  { name: 'at', type: 'point' },
  { name: 'locker', type: 'enum', choices, widget: 'search' },
  { name: 'size', type: 'enum', choices: 'abcdef'.split('') },
];

function view(module, onSubmit) {
  const late = (name) =>
    Object.assign(
      module.component((loaded) => loaded[name]),
      { layout: name === 'Combobox' ? 'label' : 'group' },
    );
  const widgets = { mapping: late('Mapping'), point: late('ShapeEditor'), search: late('Combobox') };
  return (
    <StrictMode>
      <Form {...{ definition, widgets, onSubmit }} />
    </StrictMode>
  );
}

/** The server's markup, half filled in, and then hydrated while the widgets' code is on its way. */
async function fillInEarly(load) {
  const onServer = new LazyModule(load);
  onServer.provide(parts);
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(view(onServer));
  await box('Key of Env 1').fill('HOME');
  await box('Value of Env 1').fill('/root');
  await box('Paste GeoJSON, WKT or coordinates').fill('POINT (1 2)');
  await page.getByRole('combobox', { name: 'Locker' }).fill('Choice 23');
  await page.getByRole('combobox', { name: 'Size' }).selectOptions('c');
  const onSubmit = vi.fn();
  const root = hydrateRoot(container, view(new LazyModule(load), onSubmit), {
    onCaughtError() {},
    onRecoverableError() {},
  });
  onTestFinished(() => (root.unmount(), container.remove()));
  await pause();
  return onSubmit;
}

test('submit waits for the parts that hold early answers', async () => {
  const chunk = Promise.withResolvers();
  const onSubmit = await fillInEarly(() => chunk.promise);
  await button('Submit').click();
  await pause();
  expect(onSubmit).not.toHaveBeenCalled();
  chunk.resolve(parts);
  await expect
    .poll(() => onSubmit.mock.calls.map(([values]) => [values]))
    .toEqual([[{ env: { HOME: '/root' }, at: [1, 2], locker: 'Choice 23', size: 'c' }]]);
});

test('a part that fails to load says so, and has its early answers once it does load', async () => {
  let isOnline = false;
  const onSubmit = await fillInEarly(async () => (isOnline ? parts : Promise.reject(new Error('Offline'))));
  await expect.element(page.getByText('Env could not be shown')).toBeVisible();
  isOnline = true;
  await new Promise((resolve) => setTimeout(resolve, 600));
  for (let left = 3; left > 0; left--) await button('Try again').first().click();
  await expect.element(box('Key of Env 1')).toHaveValue('HOME');
  await button('Submit').click();
  await expect
    .poll(() => onSubmit.mock.calls.map(([values]) => [values]))
    .toEqual([[{ env: { HOME: '/root' }, at: [1, 2], locker: 'Choice 23', size: 'c' }]]);
});
