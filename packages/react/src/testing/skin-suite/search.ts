import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { violations } from '../axe.ts';
import { box, button, errors, textsOf } from './find.ts';

const TOWNS = ['Ely', 'Bath', 'Béziers'].map((label, index) => ({ value: `t${index}`, label }));

const search = page.getByRole('combobox');

const offered = () => textsOf(page.getByRole('option'));

const ready = () => expect.element(search).toBeVisible();

const sourceOf = (overrides) => ({
  search: vi.fn(async (_model, query) => TOWNS.filter(({ label }) => label.startsWith(query))),
  lookup: vi.fn(async (_model, ids) => TOWNS.filter(({ value }) => ids.includes(value))),
  ...overrides,
});

export function describeSearch({ mount }) {
  describe('search', () => {
    test('10,000 choices draw a hundred, and are searched without accents', async () => {
      const choices = [...Array.from({ length: 10_000 }, (_, index) => `Locker ${index}`), 'Côte'];
      const form = await mount([{ name: 'e', type: 'enum', choices }]);
      await search.click();
      await expect.poll(() => offered().length).toBe(100);
      expect(await violations(document.body)).toEqual([]);
      await userEvent.keyboard('cote{Enter}');
      expect(form.onSubmit).not.toHaveBeenCalled();
      expect(await form.submit()).toEqual({ e: 'Côte' });
      await button('Clear E').click();
      expect(await form.submit()).toEqual({});
    });

    test('a relation shows labels for loaded ids, and leaving it picks nothing', async () => {
      const form = await mount([{ name: 'town', type: 'oneof', model: 'towns' }], {
        source: sourceOf(),
        defaultValues: { town: 't1' },
      });
      await expect.element(search).toHaveValue('Bath');
      await search.fill('E');
      await expect.poll(offered).toEqual(['Ely']);
      await userEvent.tab();
      await expect.element(search).toHaveValue('Bath');
      expect(await form.submit()).toEqual({ town: 't1' });
    });

    test('a stale search is cancelled, and its late answer ignored', async () => {
      const requests = [];
      const source = sourceOf({
        search: (_model, query, { signal }) => new Promise((resolve) => requests.push({ query, signal, resolve })),
      });
      await mount([{ name: 'town', type: 'enum', source: 'towns' }], { source });
      await search.fill('E');
      await expect.element(page.getByText('Loading…')).toBeVisible();
      await expect.poll(() => requests.at(-1)?.query).toBe('E');
      const stale = requests.at(-1);
      await search.fill('Z');
      await expect.poll(() => requests.at(-1).query).toBe('Z');
      expect(stale.signal.aborted).toBe(true);
      requests.at(-1).resolve([]);
      stale.resolve(TOWNS);
      await expect.element(page.getByText('Nothing matches')).toBeVisible();
    });

    test.each([
      ['mouse', () => button('Try again').click()],
      ['keyboard', () => userEvent.keyboard('{Enter}')],
    ])('a failed search can be tried again by %s', async (_how, retry) => {
      const source = sourceOf();
      source.search.mockRejectedValueOnce(new Error('Offline'));
      await mount([{ name: 'town', type: 'oneof', model: 'towns' }], { source });
      await search.click();
      await expect.element(page.getByText('This could not be loaded')).toBeVisible();
      await retry();
      await expect.poll(offered).toHaveLength(3);
    });

    test('anyof adds and removes records, and refuses one that is gone', async () => {
      const form = await mount([{ name: 'towns', type: 'anyof', model: 'towns' }], {
        source: sourceOf(),
        defaultValues: { towns: ['t0', 'gone'] },
      });
      await ready();
      await search.click();
      await page.getByRole('option', { name: 'Béziers' }).click();
      await form.press();
      await expect.poll(errors).toEqual(['Towns refers to “gone”, which does not exist']);
      await button('Remove gone').click();
      await expect.element(button('Remove Ely')).toBeVisible();
      expect(await form.submit()).toEqual({ towns: ['t0', 't2'] });
    });

    test('without a source, ids are typed', async () => {
      const form = await mount([{ name: 'town', type: 'oneof', model: 'towns' }]);
      await box('Town').fill('t9');
      expect(await form.submit()).toEqual({ town: 't9' });
    });

    test('an embedded model loads, after a retry if need be, and one that refers to itself unfolds on request', async () => {
      const place = {
        fields: [
          { name: 'name', type: 'string' },
          { name: 'parent', type: 'object', model: 'place', required: false },
        ],
      };
      let isOnline = false;
      const source = sourceOf({ definition: async () => (isOnline ? place : Promise.reject(new Error('Offline'))) });
      const form = await mount(place, { source });
      await box('Name').fill('Leith');
      isOnline = true;
      await button('Try again').click();
      await button('Add Parent').click();
      await userEvent.keyboard('Edinburgh');
      await button('Add Parent').click();
      await userEvent.keyboard('Scotland');
      expect(await form.submit()).toEqual({
        name: 'Leith',
        parent: { name: 'Edinburgh', parent: { name: 'Scotland' } },
      });
      await button('Remove Parent').first().click();
      expect(await form.submit()).toEqual({ name: 'Leith', parent: { name: 'Edinburgh' } });
    });
  });
}
