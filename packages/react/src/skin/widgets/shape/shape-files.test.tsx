import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { box, mount } from '../../../testing/mount.tsx';

const SQUARE = [
  [0, 0],
  [0.01, 0],
  [0.01, 0.01],
  [0, 0.01],
  [0, 0],
];
const track = (points) =>
  `<trk><trkseg>${points.map(([x, y]) => `<trkpt lon="${x}" lat="${y}"/>`).join('')}</trkseg></trk>`;
const gpx = (inside) => `<?xml version="1.0"?><gpx xmlns="http://www.topografix.com/GPX/1/1">${inside}</gpx>`;
const KML = `<kml xmlns="http://www.opengis.net/kml/2.2"><Document><Placemark><Polygon><outerBoundaryIs><LinearRing>
  <coordinates>${SQUARE.join('\n')}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></Document></kml>`;
const FEATURE = JSON.stringify({ type: 'Feature', geometry: { type: 'LineString', coordinates: SQUARE } });
const asUtf16 = (text) => Uint16Array.from(`\uFEFF${text}`, (char) => char.charCodeAt(0));

async function dropOn(type, contents, v) {
  const form = await mount([{ name: 'v', type }], { defaultValues: { v } });
  await expect.element(box('Paste GeoJSON, WKT or coordinates')).toBeVisible();
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([contents], 'shape'));
  const event = new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true });
  form.container.querySelector('input').dispatchEvent(event);
  expect(event.defaultPrevented).toBe(true);
  return form;
}

test.each([
  ['GeoJSON', 'line', FEATURE, SQUARE],
  ['GeoJSON with a byte order mark', 'line', `\uFEFF${FEATURE}`, SQUARE],
  ['a GPX track with a waypoint', 'line', gpx(`<wpt lon="5" lat="6"/>${track(SQUARE)}`), SQUARE],
  ['a GPX waypoint with a track', 'point', gpx(`<wpt lon="5" lat="6"/>${track(SQUARE)}`), [5, 6]],
  ['a walk round a field', 'polygon', gpx(track(SQUARE)), [SQUARE]],
  ['KML', 'geojson', KML, { type: 'Polygon', coordinates: [SQUARE] }],
  ['KML in UTF-16', 'polygon', asUtf16(KML), [SQUARE]],
])('%s can be dropped on a %s, and submit waits for it', async (_, type, contents, v) => {
  const form = await dropOn(type, contents);
  expect(await form.submit()).toEqual({ v });
});

test.each([
  ['an empty file', '', /No shape was found/],
  ['a file that was cut short', gpx(track(SQUARE)).slice(0, -50), /No shape was found/],
  ['two tracks', gpx(track(SQUARE) + track(SQUARE)), /several shapes/],
  ['an area', KML, /another kind of shape/],
])('%s is refused in words, and the line stays', async (_, contents, words) => {
  const v = SQUARE.slice(0, 2);
  const form = await dropOn('line', contents, v);
  await expect.element(page.getByText(words)).toBeVisible();
  expect(await form.submit()).toEqual({ v });
});

test.each([
  [{ type: 'polygon' }, [SQUARE], 'Area: 1.24 km²'],
  [{ type: 'line' }, SQUARE.slice(0, 2), 'Length: 1.11 km'],
  [{ type: 'line', gps: false }, SQUARE, 'Length: 0.04'],
])('the size of %j shows', async (field, v, words) => {
  await mount([{ name: 'v', ...field }], { defaultValues: { v } });
  await expect.element(page.getByText(words, { exact: true })).toBeVisible();
});
