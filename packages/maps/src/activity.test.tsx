import { Form } from '@formwork/react';
import * as React from 'react';
import { expect, test } from 'vitest';
import { render } from 'vitest-browser-react';
import { button } from '../../react/src/testing/mount.tsx';
import { FeatureMap, maps } from './index.ts';

// React 18 has none.
const { Activity, StrictMode } = React;
const count = (selector) => document.querySelectorAll(selector).length;
const definition = [{ name: 'at', type: 'point' }];
const features = [{ id: 'a', geometry: { type: 'Point', coordinates: [2, 48] } }];

test.skipIf(!Activity).each([
  [
    'a field’s map',
    <Form key="form" definition={definition} defaultValues={{ at: [2, 48] }} plugins={[maps({ tiles: false })]} />,
  ],
  ['a FeatureMap', <FeatureMap key="map" label="Answers" tiles={false} features={features} />],
])('%s in a hidden Activity is back when shown, and is let go when unmounted', async (_name, content) => {
  const view = (mode) => (
    <StrictMode>
      <Activity mode={mode}>{content}</Activity>
    </StrictMode>
  );
  const screen = await render(view('visible'));
  await expect.poll(() => count('.formwork-map-point'), { timeout: 15_000 }).toBe(1);
  for (const mode of ['hidden', 'visible', 'hidden', 'visible']) await screen.rerender(view(mode));
  await button('Zoom out').click();
  expect([count('.formwork-map-point'), count('[role=alert]')]).toEqual([1, 0]);
  expect(document.querySelector('.formwork-map-point').getBoundingClientRect().width).toBeGreaterThan(10);

  const container = document.querySelector('.leaflet-container');
  await screen.rerender(view('hidden'));
  await screen.unmount();
  expect(container.querySelector('.leaflet-map-pane')).toBeNull();
});
