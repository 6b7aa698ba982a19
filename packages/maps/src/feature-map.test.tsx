import React, { StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { commands, page } from 'vitest/browser';
import { button, violations } from '../../react/src/testing/mount.tsx';
import { FeatureMap } from './index.ts';
import { centreOf } from './testing/map.ts';

const point = (id, ...coordinates) => ({ id, geometry: { type: 'Point', coordinates } });
const points = () => [...document.querySelectorAll('.formwork-map-point')];
const view = (props) => (
  <StrictMode>
    <FeatureMap label="Answers" tiles={false} {...props} />
  </StrictMode>
);

test('the first features are fitted, later ones leave the view alone, and a click names its record', async () => {
  const [onSelect, onMove] = [vi.fn(), vi.fn()];
  const features = [point('paris', 2.35, 48.85), { id: 'nowhere', geometry: null }, point('lyon', 4.83, 45.76)];
  const screen = await render(view({ features, onSelect, onMove }));
  await expect.poll(points).toHaveLength(2);
  await commands.mouseClick(centreOf(points()[1]));
  expect(onSelect.mock.calls).toEqual([['lyon']]);
  expect(await violations(screen.container)).toEqual([]);

  await screen.rerender(view({ features: [...features, point('perth', 115.86, -31.95)], onSelect, onMove }));
  await expect.poll(points).toHaveLength(3);
  onMove.mockClear();
  await button('Zoom out').click();
  await expect.poll(() => onMove.mock.calls.length).toBeGreaterThan(0);
  const [west, south, east, north] = onMove.mock.lastCall[0];
  expect([west < 2.35, south < 45.76, east > 4.83, north > 48.85]).toEqual([true, true, true, true]);
  expect(south).toBeGreaterThan(30);
});

test('a view across the date line is a box whose west is above its east', async () => {
  const onMove = vi.fn();
  await render(view({ features: [point('taveuni', 179.9999, -16.8)], onMove }));
  await expect.poll(points).toHaveLength(1);
  await button('Zoom out').click();
  await expect.poll(() => onMove.mock.calls.length).toBeGreaterThan(0);
  const [west, , east] = onMove.mock.lastCall[0];
  expect([west, east]).toEqual([expect.closeTo(180, 0), expect.closeTo(-180, 0)]);
});

test('a change of `gps` gives a new map, with the features on it', async () => {
  const features = [point('paris', 2.35, 48.85)];
  const screen = await render(view({ features, gps: false }));
  await expect.poll(points).toHaveLength(1);
  await screen.rerender(view({ features }));
  await expect.element(page.getByText('Natural Earth')).toBeVisible();
  expect(points()).toHaveLength(1);
});

// React 18 has no <Activity>.
test.runIf(React.Activity)('a map that an <Activity> hid is back when it is shown again', async () => {
  const features = [point('paris', 2.35, 48.85)];
  const inActivity = (mode) => <React.Activity mode={mode}>{view({ features })}</React.Activity>;
  const screen = await render(inActivity('visible'));
  await expect.poll(points).toHaveLength(1);
  await screen.rerender(inActivity('hidden'));
  await screen.rerender(inActivity('visible'));
  await expect.poll(points).toHaveLength(1);
  await expect.element(page.elementLocator(points()[0])).toBeVisible();
});

test('shapes across 180°, whole or cut, are shown together', async () => {
  const onMove = vi.fn();
  const whole = {
    type: 'LineString',
    coordinates: [
      [179, -17],
      [-179, -16],
    ],
  };
  const features = [{ id: 'whole', geometry: whole }, point('west', 178, -18), point('east', -178, -15)];
  await render(view({ features, onMove }));
  await expect.poll(() => onMove.mock.calls.length).toBeGreaterThan(0);
  const [west, , east] = onMove.mock.lastCall[0];
  expect([west > 150, east < -150]).toEqual([true, true]);
  const [left, line, right] = [points()[0], document.querySelector('.formwork-map-line'), points()[1]].map((shape) =>
    shape.getBoundingClientRect(),
  );
  expect([left.width > 0, left.right < line.left, line.right < right.left]).toEqual([true, true, true]);
});

test('each category has a colour and a symbol or a dash of its own, which the legend repeats', async () => {
  const categories = Array.from('ABCDEFGH');
  const line = (category) => ({
    id: `line ${category}`,
    geometry: {
      type: 'LineString',
      coordinates: [
        [category, 1],
        [category, 2],
      ],
    },
  });
  const features = [...categories, 'I'].flatMap((id, index) =>
    [point(id, index, 0), line(index)].map((shape) => ({ ...shape, category: id === 'I' ? undefined : index })),
  );
  const screen = await render(view({ features, categories, otherLabel: 'I' }));
  const looks = (selector, property, pseudo) =>
    Array.from(document.querySelectorAll(selector), (one) => getComputedStyle(one, pseudo)[property]);
  await expect.poll(() => looks('.formwork-map .formwork-map-symbol', 'clipPath')).toHaveLength(9);
  for (const [selector, ...asked] of [
    ['.formwork-map-symbol', 'clipPath'],
    ['.formwork-map-symbol', 'backgroundColor', '::after'],
    ['path.formwork-map-category', 'strokeDasharray'],
    ['path.formwork-map-category', 'stroke'],
  ]) {
    const onMap = looks(`.formwork-map ${selector}`, ...asked);
    expect(new Set(onMap).size).toBe(9);
    expect(looks(`.formwork-map-legend ${selector}`, ...asked)).toEqual(onMap);
  }
  expect(document.querySelector('.formwork-map-legend').textContent).toBe('ABCDEFGHI');
  expect(await violations(screen.container)).toEqual([]);
});

test('a pop-up follows the clicks, outlasts new features, and closes', async () => {
  const features = [point('paris', 2.35, 48.85), { ...point('lyon', 4.83, 45.76), category: 0 }];
  const renderPopup = (id) => <p>About {id}</p>;
  const screen = await render(view({ features, renderPopup }));
  await expect.poll(points).toHaveLength(1);
  await page.elementLocator(document.querySelector('.formwork-map-symbol')).click();
  await expect.element(page.getByText('About lyon')).toBeVisible();
  await commands.mouseClick(centreOf(points()[0]));
  await expect.element(page.getByText('About paris')).toBeVisible();
  await screen.rerender(view({ features: [...features], renderPopup }));
  await expect.element(page.getByText('About paris')).toBeVisible();
  // The earlier one is fading out.
  await expect.poll(() => button('Close popup').elements()).toHaveLength(1);
  await button('Close popup').click();
  await expect.element(page.getByText(/About/)).not.toBeInTheDocument();
});
