import { describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { paste } from '../paste.ts';
import { box, button, errors } from './find.ts';
import { keysAt } from './keyboard.ts';

// Shapes as they are typed. The map itself is tested in its own package.
const shape = (type, more) => [{ name: 'v', type, ...more }];

export function describeMaps({ mount }) {
  describe('maps', () => {
    test('a point is typed, keeps its altitude, and is never sent half filled', async () => {
      const form = await mount(shape('point'), { defaultValues: { v: [1, 2, 300] } });
      await userEvent.clear(box('Latitude'));
      await form.press();
      await expect.poll(errors).toEqual(['V needs a number for both coordinates of each point']);
      await box('Latitude').fill('95');
      await expect.poll(errors).toEqual(['V needs a latitude between -90 and 90']);
      await box('Latitude').fill('48,5');
      expect(await form.submit()).toEqual({ v: [1, 48.5, 300] });
    });

    test('a polygon and its hole are typed with no mouse', async () => {
      const form = await mount(shape('polygon', { gps: false }));
      async function typeRing(ring) {
        for (const [index, [x, y]] of ring.entries()) await keysAt(box(`X ${index + 1}`).last(), `${x}{Tab}${y}`);
      }
      await userEvent.tab();
      await expect.element(box('X 1')).toHaveFocus();
      await typeRing([
        [0, 0],
        [900, 0],
        [900, 900],
      ]);
      await keysAt(button('Add a hole'), '{Enter}');
      await typeRing([
        [5, 1],
        [8, 1],
        [8, 4],
      ]);
      expect((await form.submit()).v).toEqual([
        [
          [0, 0],
          [900, 0],
          [900, 900],
          [0, 0],
        ],
        [
          [5, 1],
          [8, 1],
          [8, 4],
          [5, 1],
        ],
      ]);
    });

    test('GeoJSON is built from parts', async () => {
      const form = await mount(shape('geojson'));
      for (const keys of ['1{Tab}2', '3{Tab}4']) {
        await button('Add a point').click();
        await userEvent.keyboard(keys);
      }
      expect((await form.submit()).v).toEqual({
        type: 'MultiPoint',
        coordinates: [
          [1, 2],
          [3, 4],
        ],
      });
      await button('Remove Point 1').click();
      expect((await form.submit()).v).toEqual({ type: 'Point', coordinates: [3, 4] });
    });

    test.each([
      ['point', '48.8584, 2.2945', [2.2945, 48.8584], 'latitude, then longitude'],
      ['point', '151.2, -33.9', [151.2, -33.9], 'longitude, then latitude'],
      ['point', `48°51'30.6"N 2°17'40.2"E`, [2.2945, 48.8585], 'latitude, then longitude'],
      ['point', `33°54'00"S 151°12'00"E`, [151.2, -33.9], 'latitude, then longitude'],
      [
        'point',
        '{"type":"Feature","geometry":{"type":"Point","coordinates":[2,48,35]}}',
        [2, 48, 35],
        'longitude, then latitude',
      ],
      [
        'line',
        'LINESTRING (30 10, 10 30)',
        [
          [30, 10],
          [10, 30],
        ],
        'longitude, then latitude',
      ],
      [
        'line',
        '10, 30\n20, 40',
        [
          [30, 10],
          [40, 20],
        ],
        'latitude, then longitude',
      ],
      ['geojson', 'MULTIPOINT ((1 2))', { type: 'MultiPoint', coordinates: [[1, 2]] }, 'longitude, then latitude'],
    ])('a %s understands %s', async (type, text, value, order) => {
      const form = await mount(shape(type));
      await paste(page.getByRole('textbox').first(), text);
      await expect.element(page.getByText(`Read as ${order}`)).toBeVisible();
      expect((await form.submit()).v).toEqual(value);
    });

    test('a paste that does not fit changes nothing, and says why', async () => {
      const form = await mount(shape('point'), { defaultValues: { v: [1, 2] } });
      await paste(box('Longitude'), 'LINESTRING (30 10, 10 30)');
      await expect.element(page.getByText(/another kind of shape/)).toBeVisible();
      expect((await form.submit()).v).toEqual([1, 2]);
    });

    test('the summary leads to a vertex on a later page', async () => {
      const form = await mount(shape('line'), {
        defaultValues: { v: Array.from({ length: 500 }, (_, index) => [0, index === 333 ? 99 : 1]) },
      });
      await form.press();
      await page.getByRole('link').click();
      await expect.element(box('Latitude 334')).toHaveFocus();
    });

    test('a default shape is listed, and its vertices move and go with their altitudes', async () => {
      const form = await mount(
        shape('line', {
          default: [
            [1, 2, 10],
            [3, 4, 20],
            [5, 6, 30],
          ],
        }),
      );
      await expect.element(box('Longitude 2')).toHaveValue('3');
      await expect.element(box('Latitude 2')).toHaveValue('4');
      await page.getByRole('button', { name: /^Move .* 3 up$/ }).click();
      await page.getByRole('button', { name: /^Remove .* 1$/ }).click();
      expect((await form.submit()).v).toEqual([
        [5, 6, 30],
        [3, 4, 20],
      ]);
    });
  });
}
