import { beforeEach, expect, test } from 'vitest';
import { commands, page, userEvent } from 'vitest/browser';
import { box, button, mount, violations } from '../../react/src/testing/mount.tsx';
import { maps } from './index.ts';
import { all, at, canvas, centreOf, draw, mountMap, near, vertex } from './testing/map.ts';

beforeEach(() => page.viewport(1000, 1400));

test('a click places a point, a drag moves it, and the list keeps in step', async () => {
  const form = await mountMap({ type: 'point' }, undefined, { center: [2, 48], zoom: 10 });
  await commands.mouseClick(at(0, 0));
  expect(await form.value()).toEqual([expect.closeTo(2, 2), expect.closeTo(48, 2)]);
  // At zoom 10, 728 pixels are a degree of longitude.
  await commands.mouseDrag(vertex(0), at(182, 0));
  const [longitude] = await form.value();
  expect(longitude).toBeCloseTo(2.25, 2);
  await button('Show coordinates').click();
  await expect.element(box('Longitude')).toHaveValue(String(longitude));
  await box('Longitude').fill('2');
  await expect.poll(() => Math.abs(vertex(0).x - at(0, 0).x)).toBeLessThan(2);
  expect(await violations(form.container)).toEqual([]);
});

test('an area is drawn, a hole is cut, and each step can be undone', async () => {
  const form = await mountMap({ type: 'polygon', gps: false });
  await draw('Draw an area', [
    [-200, -100],
    [200, -100],
    [200, 100],
    [-200, 100],
    [-200, -100],
  ]);
  await draw('Cut a hole', [
    [-50, -50],
    [50, -50],
    [0, 50],
  ]);
  await button('Finish').click();
  const outline = [near(-200, -100), near(200, -100), near(200, 100), near(-200, 100), near(-200, -100)];
  expect(await form.value()).toEqual([outline, [near(-50, -50), near(50, -50), near(0, 50), near(-50, -50)]]);

  await draw('Cut a hole', [
    [150, 0],
    [300, 0],
    [300, 50],
  ]);
  await button('Finish').click();
  await expect.element(page.getByText(/A hole must lie inside/)).toBeVisible();
  await button('Clear').click();
  expect(await form.value()).toBeUndefined();
  await button('Undo').click();
  await button('Undo').click();
  expect(await form.value()).toEqual([outline]);
});

test('a loaded line is fitted; dragging, inserting and deleting keep the view and the altitudes', async () => {
  const [first, second, third] = [
    [2.123456789, 48.1, 100],
    [2.2, 48.15, 200],
    [2.3, 48.1, 300],
  ];
  const form = await mountMap({ type: 'line' }, [first, second, third]);
  await expect.poll(() => all('.formwork-map-vertex')).toHaveLength(3);
  expect(vertex(2).x - vertex(0).x).toBeGreaterThan(200);
  const anchor = vertex(0);

  await commands.mouseDrag(vertex(1), { x: vertex(1).x + 30, y: vertex(1).y });
  const moved = [expect.toSatisfy((x) => x > 2.21), expect.closeTo(48.15, 3), 200];
  expect(await form.value()).toEqual([first, moved, third]);
  await commands.mouseClick(centreOf(all('.formwork-map-midpoint')[0]));
  const inserted = [expect.any(Number), expect.closeTo(48.125, 3), 150];
  expect(await form.value()).toEqual([first, inserted, moved, third]);
  expect(vertex(0)).toEqual(anchor);

  await commands.mouseClick(anchor);
  await button('Delete point').click();
  await commands.mouseClick(vertex(2), { button: 'right' });
  expect(await form.value()).toEqual([inserted, moved]);
});

test('geojson grows from a point to a MultiPoint to a collection', async () => {
  const form = await mountMap({ type: 'geojson' }, undefined, { center: [0, 0], zoom: 8 });
  await draw('Place a point', [[0, 0]]);
  await draw('Place a point', [[182, 0]]);
  const close = (x, y) => [expect.closeTo(x, 1), expect.closeTo(y, 1)];
  expect(await form.value()).toEqual({ type: 'MultiPoint', coordinates: [close(0, 0), close(1, 0)] });
  await draw('Draw a line', [[-182, 0]]);
  await commands.mouseClick(at(-182, 91), { clickCount: 2 });
  expect((await form.value()).geometries.at(-1)).toEqual({
    type: 'LineString',
    coordinates: [close(-1, 0), close(-1, 0.5)],
  });
});

test('values stay within range after panning round the world', async () => {
  // With no inertia, the map stops where it is let go.
  await commands.emulateMedia({ reducedMotion: 'reduce' });
  const form = await mountMap({ type: 'point' }, undefined, { center: [170, 0], zoom: 2 });
  for (let turn = 0; turn < 3; turn++) await commands.mouseDrag(at(400, 0), at(-400, 0));
  await commands.emulateMedia({ reducedMotion: null });
  for (const right of [-400, 400]) {
    await commands.mouseClick(at(right, 0));
    expect(Math.abs((await form.value())[0])).toBeLessThanOrEqual(180);
    await expect.poll(() => Math.abs(vertex(0).x - at(right, 0).x)).toBeLessThan(2);
  }
});

test('5,000 vertices draw few elements, and can be edited once zoomed in', async () => {
  const line = Array.from({ length: 5000 }, (_, index) => [index / 1000, 0]);
  const form = await mountMap({ type: 'line' }, line);
  await expect.element(page.getByText('Zoom in to move points')).toBeVisible();
  expect(form.container.querySelectorAll('*').length).toBeLessThan(400);
  for (let step = 0; step < 8; step++) await button('Zoom in').click();
  const middle = vertex(Math.floor(all('.formwork-map-vertex').length / 2));
  await commands.mouseDrag(middle, { x: middle.x, y: middle.y - 40 });
  const edited = await form.value();
  expect([edited.length, edited.filter(([, y]) => y !== 0).length]).toEqual([5000, 1]);
});

test('a map that starts hidden is fitted when it is revealed', async () => {
  document.body.hidden = true;
  await mount([{ name: 'v', type: 'point', default: [20, 10] }], { plugins: [maps({ tiles: false })] });
  expect(canvas()).toBeNull();
  document.body.hidden = false;
  await expect.poll(() => all('.formwork-map-vertex')).toHaveLength(1);
  expect(Math.hypot(vertex(0).x - at(0, 0).x, vertex(0).y - at(0, 0).y)).toBeLessThan(2);
  expect(all('.formwork-map img')).toEqual([]);
});

test('it stays under a dialog, and lets the page scroll', async () => {
  await page.viewport(1000, 420);
  await mountMap({ type: 'point' }, [0, 0]);
  const cover = document.body.appendChild(document.createElement('div'));
  cover.style.cssText = 'position: fixed; inset: 0; z-index: 1';
  const { x, y } = centreOf(button('Zoom in').element());
  expect(document.elementFromPoint(x, y)).toBe(cover);
  cover.remove();
  await commands.mouseWheel(at(100, 0), 100);
  await expect.poll(() => scrollY).toBeGreaterThan(0);
});

test('when tiles cannot be reached, the outline shows beside their attribution, and drawing works', async () => {
  const form = await mountMap({ type: 'point' }, undefined, {
    tiles: { url: 'data:,{z}/{x}/{y}', attribution: 'Test tiles' },
  });
  await expect.element(page.getByText(/Test tiles.*Natural Earth/)).toBeVisible();
  expect(all('.formwork-map-land')).toHaveLength(1);
  await commands.mouseClick(at(0, 0));
  expect(await form.value()).toEqual(near(10, 25));
});

test('an inline plugin keeps its map, and a read-only one cannot be edited', async () => {
  const form = await mountMap({ type: 'point', readOnly: true }, [1, 2]);
  const before = canvas();
  await form.rerender({ plugins: [maps({ tiles: false })] });
  expect(canvas()).toBe(before);
  await userEvent.click(page.elementLocator(before), { position: { x: 200, y: 50 } });
  expect(await form.value()).toEqual([1, 2]);
});

test('a shape that is still being drawn is finished by Submit', async () => {
  const form = await mountMap({ type: 'polygon', gps: false }, undefined, { center: [0, 0], zoom: 0 });
  await draw('Draw an area', [
    [0, 0],
    [100, 0],
    [100, 100],
  ]);
  expect(await form.value()).toEqual([[near(0, 0), near(100, 0), near(100, 100), near(0, 0)]]);
});

const widthOf = (selector) => document.querySelector(selector).getBoundingClientRect().width;

test('an area drawn across 180° stays as drawn, takes a hole, and is stored within range', async () => {
  // At zoom 6, 45.5 pixels are a degree.
  const form = await mountMap({ type: 'polygon' }, undefined, { center: [180, 0], zoom: 6 });
  await draw('Draw an area', [
    [-91, -91],
    [91, -91],
    [91, 91],
    [-91, 91],
    [-91, -91],
  ]);
  await draw('Cut a hole', [
    [-45, -45],
    [45, -45],
    [20, 45],
  ]);
  await button('Finish').click();
  expect(Math.abs(widthOf('.formwork-map-area') - 182)).toBeLessThan(8);
  expect(all('.formwork-map-vertex')).toHaveLength(7);
  const rings = await form.value();
  expect(rings.map((ring) => ring.map(([x]) => Math.round(x)))).toEqual([
    [178, -178, -178, 178, 178],
    [179, -179, -180, 179],
  ]);
});

test('a line drawn the long way round stays so', async () => {
  const form = await mountMap({ type: 'line' }, undefined, { center: [0, 0], zoom: 1 });
  await draw('Draw a line', [
    [-213, 0],
    [213, 0],
  ]);
  await button('Finish').click();
  expect(await form.value()).toEqual([near(-150, 0), near(0, 0), near(150, 0)]);
});

test('a loaded line across 180° is fitted the short way', async () => {
  await mountMap({ type: 'line' }, [
    [179, -5],
    [-179, 5],
  ]);
  await expect.poll(() => all('.formwork-map-vertex')).toHaveLength(2);
  expect(vertex(1).x - vertex(0).x).toSatisfy((distance) => distance > 10 && distance < 100);
});

test('the coordinates wait behind a button, and an error opens them for good', async () => {
  const form = await mountMap({ type: 'line' }, [
    [0, 0],
    [1, 95],
  ]);
  expect(box('Latitude 2').query()).toBeNull();
  await form.press();
  await box('Latitude 2').fill('1');
  await expect.element(box('Latitude 2')).not.toHaveAttribute('aria-invalid');
  await button('Hide coordinates').click();
  await expect.element(button('Show coordinates')).toHaveAttribute('aria-expanded', 'false');
  expect(await form.value()).toEqual([
    [0, 0],
    [1, 1],
  ]);
});

test('a line’s length shows while it is drawn, and goes if that is cancelled', async () => {
  await mountMap({ type: 'line', gps: false });
  await draw('Draw a line', [
    [0, 0],
    [160, 120],
  ]);
  await expect.element(page.getByText(/^Length: (199|200|201)$/)).toBeVisible();
  await button('Cancel').click();
  await expect.element(page.getByText(/^Length/)).not.toBeInTheDocument();
});
