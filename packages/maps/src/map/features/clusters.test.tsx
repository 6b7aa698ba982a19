import { StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { commands, page, userEvent } from 'vitest/browser';
import { fr } from '../../../../react/src/locales/fr.ts';
import { button, violations } from '../../../../react/src/testing/mount.tsx';
import * as plain from '../../index.ts';
import { FeatureMap } from '../../react-leaflet.ts';
import { all, at, centreOf } from '../../testing/map.ts';

const point = (id, ...coordinates) => ({ id, geometry: { type: 'Point', coordinates } });
// prettier-ignore
const square = (id, x, y, side) => ({
  id,
  geometry: { type: 'Polygon', coordinates: [[[x, y], [x + side, y], [x + side, y + side], [x, y + side], [x, y]]] },
});
const counts = () => all('.formwork-map-cluster').map((cluster) => Number.parseInt(cluster.title.replace(',', '')));
const clickCluster = () => commands.mouseClick(centreOf(all('.formwork-map-cluster')[0]));
const sees = (text) => expect.element(page.getByText(text)).toBeVisible();
const show = (props, Component = FeatureMap) =>
  render(
    <StrictMode>
      <Component label="Answers" tiles={false} renderPopup={(id) => <p>About {id}</p>} {...props} />
    </StrictMode>,
  );

test.each([
  ['on the globe', true, 1],
  ['on a flat plane', false, 1000],
])('%s, a cluster comes apart on a click, and answers on one spot are paged through', async (_, gps, unit) => {
  const onSelect = vi.fn();
  const onOneSpot = ['a', 'b', 'c'].map((id) => point(id, 0, 0));
  const features = [...onOneSpot, point('near', 0.01 * unit, 0), point('far', 20 * unit, 0)];
  const screen = await show({ features, gps, onSelect });
  await expect.poll(counts).toEqual([4]);
  await clickCluster();
  await expect.poll(counts).toEqual([3]);
  expect(all('.formwork-map-point')).toHaveLength(1);
  await clickCluster();
  await sees('About a');
  await button('Next answer').click();
  await sees('2 of 3');
  await button('Previous answer').click();
  await button('Previous answer').click();
  await sees('About c');
  expect(onSelect.mock.calls.flat()).toEqual(['a', 'b', 'a', 'c']);
  expect(await violations(screen.container)).toEqual([]);
});

test('areas too small to see are dots and clusters, and a click finds every area beneath it', async () => {
  await show({ features: [square('a', 2, 48, 0.01), square('b', 2, 48, 0.01), square('far', 30, 48, 0.01)] });
  await expect.poll(counts).toEqual([2]);
  expect(all('.formwork-map-point')).toHaveLength(1);
  await clickCluster();
  await expect.poll(() => all('.formwork-map-area')).toHaveLength(2);
  await commands.mouseClick(at(0, 0));
  await sees('1 of 2');
  const first = page.getByText(/^About/).element().textContent;
  await button('Next answer').click();
  await sees(first === 'About a' ? 'About b' : 'About a');
});

test('20,000 points are all counted in a few markers, which do not overlap and show their categories', async () => {
  const features = Array.from({ length: 20_000 }, (_, index) => ({
    ...point(String(index), (index % 200) / 100, 48 + Math.floor(index / 200) / 200),
    category: index % 2,
  }));
  await show({ features, categories: ['Even', 'Odd'] });
  const total = () => counts().reduce((sum, count) => sum + count, all('.formwork-map .formwork-map-symbol').length);
  await expect.poll(total).toBe(20_000);
  const centres = all('.formwork-map-cluster').map(centreOf);
  const gaps = centres.flatMap((a, index) => centres.slice(index + 1).map((b) => Math.hypot(a.x - b.x, a.y - b.y)));
  expect(Math.min(...gaps)).toBeGreaterThan(44);
  const arcs = [...all('.formwork-map-cluster')[0].querySelectorAll('circle')];
  expect(new Set(arcs.map((arc) => getComputedStyle(arc).stroke)).size).toBe(2);
  for (let step = 0; step < 8; step++) {
    await button('Zoom in').click();
    expect(all('.leaflet-marker-icon').length).toBeLessThan(600);
  }
});

test('the plain entry clusters only when it is asked to, and the map speaks the host’s language', async () => {
  const features = [point('a', 2, 48), point('b', 2, 48)];
  const screen = await show({ features }, plain.FeatureMap);
  await expect.poll(() => all('.formwork-map-point')).toHaveLength(2);
  await screen.unmount();
  const search = async () => [{ label: 'Ici', position: [2, 48] }];
  await show({ features, cluster: true, locale: 'fr', plugins: [fr], search }, plain.FeatureMap);
  await userEvent.type(page.getByRole('combobox', { name: 'Chercher un lieu' }), 'I');
  await page.getByRole('option').click();
  await page.getByTitle('2 réponses').click();
  await sees('1 sur 2');
});
