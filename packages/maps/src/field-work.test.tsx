import { beforeEach, describe, expect, test, vi } from 'vitest';
import { commands, page, userEvent } from 'vitest/browser';
import { box, button, mount, paste, violations } from '../../react/src/testing/mount.tsx';
import * as plain from './index.ts';
import * as reactLeaflet from './react-leaflet.ts';
import { all, at, canvas, centreOf, mountMap, vertex } from './testing/map.ts';

const sees = (text) => expect.element(page.getByText(text)).toBeVisible();
const searchBox = () => page.getByRole('combobox', { name: 'Find a place' });
const shownButtons = () => all('.formwork-toolbar button').filter((one) => one.checkVisibility());
const HERE = { longitude: -3.2, latitude: 55.9 };
const TOWNS = [
  { label: 'Ayr', position: [-4.63, 55.46] },
  { label: 'Ayrshire <b>', position: ['-4.5', '55.5'] },
  { label: 'Ayr with no position' },
];
const findTowns = async (text) => TOWNS.filter(({ label }) => label.startsWith(text));

beforeEach(() => page.viewport(1000, 1400));

describe.each([
  ['with Leaflet alone', plain],
  ['with react-leaflet', reactLeaflet],
])('%s', (_, { maps }) => {
  const open = (field, value, options) => mountMap(field, value, options, maps);

  test('"Use my location" shows its accuracy until the point is moved, or says that it cannot', async () => {
    const form = await open({ type: 'point' });
    await commands.locateAt(null);
    await button('Use my location').click();
    await sees(/may not use your location/);
    await commands.locateAt({ ...HERE, accuracy: 5000 });
    await button('Use my location').click();
    await sees('Your location could be 5 km out. Check it on the map');
    await expect
      .poll(() => all('.formwork-map-accuracy')[0]?.getBoundingClientRect().width)
      .toSatisfy((pixels) => pixels > 140 && pixels < 320);
    expect(await form.value()).toEqual([-3.2, 55.9]);

    await commands.locateAt({ ...HERE, accuracy: 12 });
    await button('Use my location').click();
    await sees('Your location is accurate to 12 m');
    await commands.mouseClick(at(100, 0));
    await sees(/Drag the point/);
    await expect.poll(() => all('.formwork-map-accuracy')).toEqual([]);
  });

  test('a fix that is coarser than maxAccuracy waits for a better one, or to be taken as it is', async () => {
    const form = await open({ type: 'point', maxAccuracy: 20 });
    await commands.locateAt({ ...HERE, accuracy: 20.4 });
    await button('Use my location').click();
    await sees('Your location could be 21 m out, and 20 m or better is needed. Looking for a better one…');
    await commands.locateAt({ longitude: -3.3, latitude: 55.9, accuracy: 3000 });
    expect(await form.value()).toBeUndefined();
    expect(await violations(form.container)).toEqual([]);
    // Once the person has gone elsewhere in the form, a good fix may be of another place.
    await commands.locateAt({ longitude: -3.4, latitude: 55.9, accuracy: 3 });
    await button('Use it anyway').click();
    await expect.element(button('Use my location')).toHaveFocus();
    expect(await form.value()).toEqual([-3.2, 55.9]);

    await commands.locateAt({ ...HERE, accuracy: 60 });
    await button('Use my location').click();
    await sees(/or better is needed/);
    await commands.locateAt({ longitude: -3.21, latitude: 55.9, accuracy: 8 });
    await sees('Your location is accurate to 8 m');
    expect(await form.value()).toEqual([-3.21, 55.9]);
  });

  test('a fix that comes late does not replace a point that was placed meanwhile', async () => {
    const form = await open({ type: 'point', maxAccuracy: 20 });
    await commands.locateAt({ ...HERE, accuracy: 900 });
    await button('Use my location').click();
    await sees(/or better is needed/);
    await commands.mouseClick(at(100, 0));
    await commands.locateAt({ ...HERE, accuracy: 3 });
    await sees(/Drag the point/);
    expect((await form.value())[0]).toBeGreaterThan(-3.19);
  });

  test('a place is found and picked by keyboard, and Enter does not submit the form', async () => {
    const form = await open({ type: 'point' }, undefined, { search: findTowns });
    await userEvent.type(searchBox(), 'Ayr{Enter}');
    await expect.poll(() => all('[role=option]').map((one) => one.textContent)).toEqual(['Ayr', 'Ayrshire <b>']);
    expect(await violations(form.container)).toEqual([]);
    await userEvent.keyboard('{ArrowDown}{Enter}');
    await expect.element(searchBox()).toHaveValue('Ayrshire <b>');
    expect(form.onSubmit).not.toHaveBeenCalled();
    expect(Math.abs(vertex(0).x - at(0, 0).x)).toBeLessThan(2);
    expect(await form.value()).toEqual([-4.5, 55.5]);

    await searchBox().fill('Nowhere');
    await sees('No place was found');
    await userEvent.keyboard('{Escape}');
    await searchBox().clear();
    await paste(searchBox(), '114 55');
    await expect.element(searchBox()).toHaveValue('114 55');
    await paste(searchBox(), '48.85, 2.29');
    expect(await form.value()).toEqual([2.29, 48.85]);
  });

  test('a search that fails can be tried again, an older one is dropped, and an area is not answered by it', async () => {
    const signals = [];
    const search = vi.fn((text, { signal }) => {
      signals.push(signal);
      if (text === 'A') return new Promise(() => {});
      if (signals.length === 2) throw new Error('Down');
      return findTowns(text);
    });
    const form = await open({ type: 'polygon' }, undefined, { search });
    await userEvent.type(searchBox(), 'A{Enter}');
    await expect.poll(() => signals).toHaveLength(1);
    await searchBox().fill('Ayr');
    await sees('The search failed. Press Enter to try again');
    expect(signals[0].aborted).toBe(true);
    await userEvent.keyboard('{Enter}');
    await page.getByRole('option', { name: 'Ayr', exact: true }).click();
    expect(await form.value()).toBeUndefined();
    await button('Draw an area').click();
    for (const point of [at(0, 0), at(50, 0), at(0, 50)]) await commands.mouseClick(point);
    expect((await form.value())[0][0]).toEqual([expect.closeTo(-4.63, 3), expect.closeTo(55.46, 3)]);
  });

  test('an inline search keeps the map and the focus when the host renders again, and the newest is asked', async () => {
    const form = await open({ type: 'point' }, undefined, { search: async () => [] });
    const before = canvas();
    await searchBox().click();
    await form.rerender({ plugins: [maps({ tiles: false, search: (text) => findTowns(text) })] });
    await userEvent.keyboard('Ayrs');
    await sees('Ayrshire <b>');
    expect(canvas()).toBe(before);
  });

  test('another center moves the map', async () => {
    const form = await open({ type: 'point' }, undefined, { center: [2, 48], zoom: 10 });
    await form.rerender({ plugins: [maps({ tiles: false, center: [100, 10], zoom: 10 })] });
    await commands.mouseClick(at(0, 0));
    expect(await form.value()).toEqual([expect.closeTo(100, 2), expect.closeTo(10, 2)]);
  });

  test('a map starts at its field’s view, and a new row’s where the last row’s is', async () => {
    const place = { name: 'at', type: 'point', view: { center: [2, 48], zoom: 10 } };
    const form = await mount([{ name: 'trees', type: 'object', size: '1+', fields: [place] }], {
      plugins: [maps({ tiles: false, center: [100, 0], zoom: 3 })],
    });
    const mapAt = (index) => centreOf(all('.leaflet-container')[index]);
    await expect.poll(canvas).not.toBeNull();
    await commands.mouseClick(mapAt(0));
    await commands.locateAt({ ...HERE, accuracy: 5 });
    expect((await form.submit()).trees[0].at).toEqual([expect.closeTo(2, 2), expect.closeTo(48, 2)]);
    await button('Use my location').click();
    await sees(/accurate to 5 m/);

    await page.getByRole('button', { name: /^Add/ }).click();
    await expect.poll(() => all('.leaflet-container')).toHaveLength(2);
    await commands.mouseClick(mapAt(1));
    expect((await form.submit()).trees[1].at).toEqual([expect.closeTo(-3.2, 4), expect.closeTo(55.9, 4)]);
  });

  test.each([
    ['point', ['Use my location', 'Show coordinates']],
    ['polygon', ['Draw an area', 'Use my location', 'Show coordinates']],
  ])('a %s is a label, its error, a map and a line of buttons', async (type, names) => {
    const form = await open({ type, label: 'Where', required: true });
    await form.press();
    await page.getByRole('link', { name: /Where/ }).click();
    expect(document.activeElement).toContainElement(canvas());
    expect(shownButtons().map((one) => one.textContent)).toEqual(names);
    expect(new Set(shownButtons().map((one) => centreOf(one).y)).size).toBe(1);
    expect(page.getByRole('textbox').elements()).toEqual([]);
    expect(centreOf(all('.formwork-error')[0]).y - centreOf(all('legend')[0]).y).toBeLessThan(32);
    expect(await violations(form.container)).toEqual([]);

    await button('Show coordinates').click();
    await expect.element(button('Open a file')).toBeVisible();
    await expect.element(box('Paste GeoJSON, WKT or coordinates')).toBeVisible();
  });
});

test('the plain entry says that it cannot draw react-leaflet’s layers', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  await mountMap({ type: 'point' }, undefined, { layers: () => null });
  expect(warn.mock.lastCall[0]).toContain('maps/react-leaflet');
  warn.mockRestore();
});
