import { Form } from '@formwork/react';
import * as React from 'react';
import { Circle, GeoJSON, LayersControl, Marker, Pane, Popup, useMap, WMSTileLayer } from 'react-leaflet';
import { beforeEach, expect, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { commands, page, userEvent } from 'vitest/browser';
import { button, violations } from '../../../react/src/testing/mount.tsx';
import { FeatureMap, maps } from '../react-leaflet.ts';
import { all, at, centreOf, draw, mountMap, vertex } from '../testing/map.ts';

// React 18 has no <Activity>.
const { Activity, StrictMode } = React;
const tile = (colour) =>
  `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" style="background:${colour}"/>#{z}/{x}/{y}`;
const tiles = [
  { name: 'Streets', url: tile('white'), attribution: 'Street tiles' },
  { name: 'Air & <sea>', url: tile('teal'), attribution: 'Air tiles' },
];
// prettier-ignore
const BOUNDARY = { type: 'Polygon', coordinates: [[[-1, -0.5], [1, -0.5], [1, 0.5], [-1, 0.5], [-1, -0.5]]] };
const sees = (text) => expect.element(page.getByText(text)).toBeVisible();
const close = (x, y) => [expect.closeTo(x, 1), expect.closeTo(y, 1)];

let leafletMap;
function Layers({ field }) {
  const map = useMap();
  React.useEffect(() => void (leafletMap = map), [map]);
  return (
    <>
      <WMSTileLayer url={tile('none').replace(/#.*/, '#')} layers="parcels" attribution="Land register" />
      <GeoJSON data={BOUNDARY}>
        <Popup>Boundary of {field?.name ?? 'all'}</Popup>
      </GeoJSON>
      <Pane name="own">
        <Circle center={[3, 3]} radius={100} />
      </Pane>
      <Marker position={[-0.5, 1.5]} alt="Gate" title="Gate">
        <Popup>The gate</Popup>
      </Marker>
    </>
  );
}
// At zoom 8, 182 pixels are a degree.
const open = (type, more) => mountMap({ type }, undefined, { center: [0, 0], zoom: 8, layers: Layers, ...more }, maps);

beforeEach(() => page.viewport(1000, 1400));

test('an area is drawn and dragged over the host’s layers, whose pop-ups open when nothing is being drawn', async () => {
  const form = await open('polygon');
  await sees(/Land register/);
  expect(all('.leaflet-tile')[0].src).toMatch(/request=GetMap&layers=parcels/);
  await draw('Draw an area', [
    [-91, -45],
    [91, -45],
    [273, -75],
    [0, 45],
    [-91, -45],
  ]);
  expect(all('.leaflet-popup')).toEqual([]);
  await commands.mouseDrag(vertex(3), at(0, 0));
  expect(await form.value()).toEqual([
    [close(-0.5, -0.25), close(0.5, -0.25), close(1.5, -0.41), close(0, 0), close(-0.5, -0.25)],
  ]);
  await commands.mouseClick(at(150, 0));
  await sees('Boundary of v');
});

test('a click in a boundary places a point, and a click on a marker only opens its pop-up', async () => {
  const form = await open('point');
  expect(all('.leaflet-marker-pane img')).toEqual([]);
  await button('Gate').click();
  await sees('The gate');
  expect(await form.value()).toBeUndefined();
  await commands.mouseClick(at(91, -45));
  await sees('Boundary of v');
  await commands.mouseClick(at(91, 0));
  expect(await form.value()).toEqual(close(0.5, 0));
  expect(await violations(form.container)).toEqual([]);
});

test('several tiles get a switch, which is no answer, and the map has a scale', async () => {
  const form = await open('point', { tiles });
  await sees(/Street tiles/);
  await sees('50 km');
  button('Layers').element().focus();
  await userEvent.keyboard('{Enter}');
  await expect.element(page.getByRole('radio', { name: 'Streets' })).toHaveFocus();
  await userEvent.keyboard('{ArrowDown}');
  await expect.element(page.getByRole('radio', { name: 'Air & <sea>' })).toBeChecked();
  await userEvent.keyboard('{Escape}');
  await expect.element(button('Layers')).toHaveFocus();
  await sees(/Air tiles/);
  const levels = all('.leaflet-layer').map((layer) => [layer.innerHTML.includes('GetMap'), layer.style.zIndex]);
  expect(Object.fromEntries(levels)).toEqual({ false: '0', true: '1' });
  await expect.element(page.getByText('Street tiles')).not.toBeInTheDocument();
  expect(await violations(form.container)).toEqual([]);
  expect(await form.submit()).toEqual({});
  await form.unmount();
  await open('point', { tiles });
  await sees(/Air tiles/);
});

test('the host’s own switch works, from a lazy component', async () => {
  const Switch = () => (
    <LayersControl collapsed={false}>
      <LayersControl.Overlay name="Boundary">
        <GeoJSON data={BOUNDARY} />
      </LayersControl.Overlay>
    </LayersControl>
  );
  await open('point', { layers: React.lazy(async () => ({ default: Switch })), scale: false });
  await page.getByRole('checkbox', { name: 'Boundary' }).click();
  expect([all('.leaflet-overlay-pane path').length, all('.leaflet-control-scale').length]).toEqual([1, 0]);
});

test('layers that cannot be loaded say so, and leave the map working', async () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  const form = await open('point', { layers: React.lazy(() => Promise.reject(new Error('Offline'))) });
  await sees('Some of this map’s layers could not be shown');
  await commands.mouseClick(at(182, 0));
  expect(await form.value()).toEqual(close(1, 0));
  error.mockRestore();
});

test('FeatureMap draws its children, under the features', async () => {
  const features = [{ id: 'a', geometry: { type: 'Point', coordinates: [0, 0] } }];
  await render(
    <FeatureMap label="Answers" tiles={false} features={features} renderPopup={(id) => `About ${id}`}>
      <Layers />
    </FeatureMap>,
  );
  await expect.poll(() => all('.formwork-map-point')).toHaveLength(1);
  leafletMap.setZoom(8);
  await commands.mouseClick(centreOf(all('.formwork-map-point')[0]));
  await sees('About a');
  await commands.mouseClick(at(-150, -60));
  await sees('Boundary of all');
});

const definition = [{ name: 'at', type: 'point' }];
test.runIf(Activity).each([
  ['a picker', <Form key="form" definition={definition} plugins={[maps({ tiles, layers: Layers })]} />],
  ['a FeatureMap', <FeatureMap key="map" label="Answers" features={[]} tiles={tiles} layers={Layers} />],
])('%s comes back from a hidden Activity with its layers, once each, and the chosen tiles', async (_, content) => {
  const view = (mode) => (
    <StrictMode>
      <Activity mode={mode}>{content}</Activity>
    </StrictMode>
  );
  const screen = await render(view('visible'));
  await button('Layers').hover({ force: true });
  await page.getByRole('radio', { name: 'Air & <sea>' }).click();
  for (const mode of ['hidden', 'visible', 'hidden', 'visible']) await screen.rerender(view(mode));
  await sees(/Air tiles/);
  await expect.poll(() => all('.leaflet-own-pane path')).toHaveLength(1);
  const selectors = [
    '.leaflet-control-layers',
    '.leaflet-control-scale',
    '.formwork-map-pin',
    '.leaflet-overlay-pane path',
  ];
  expect(selectors.map((selector) => all(selector).length)).toEqual([1, 1, 1, 1]);
  expect(all('.leaflet-control-layers input')).toHaveLength(2);
  expect(all('.leaflet-control-attribution')[0].textContent).not.toContain('Street');
  await screen.unmount();
});
