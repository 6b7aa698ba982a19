import { beforeEach, describe, expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { violations } from '../axe.ts';
import { VERSION_1 } from '../version-1-draft.ts';
import { box, button, labelled } from './find.ts';

const KEY = 'formwork:draft:d';
const login = {
  type: 'object',
  fields: [
    { name: 'user', type: 'email' },
    { name: 'secret', type: 'password' },
  ],
};
const definition = [
  { name: 'name', type: 'string', default: 'Anonymous' },
  { name: 'age', type: 'int' },
  { name: 'logins', type: 'list', item: login },
];

export function describeDrafts({ mount }) {
  describe('drafts', () => {
    beforeEach(() => localStorage.clear());

    test('a draft survives a reload, holds no password, and is cleared on success', async () => {
      const first = await mount(definition, { draftKey: 'd' });
      await box('Name').fill('');
      await button('Add to Logins').click();
      await box('User').fill('half@');
      await labelled('Secret').fill('hunter2');
      dispatchEvent(new Event('pagehide'));
      expect(localStorage.getItem(KEY)).toContain('half@');
      expect(localStorage.getItem(KEY)).not.toContain('hunter2');
      await first.unmount();

      const second = await mount(definition, { draftKey: 'd' });
      await expect.element(page.getByText('Your earlier answers have been restored')).toBeVisible();
      await expect.element(box('User')).toHaveValue('half@');
      await box('User').fill('a@example.org');
      expect(await second.submit()).toEqual({ logins: [{ user: 'a@example.org' }] });
      await expect.poll(() => localStorage.getItem(KEY)).toBeNull();
      await second.unmount();
      expect(localStorage.getItem(KEY)).toBeNull();
    });

    test('"Start again" discards the draft', async () => {
      localStorage.setItem(KEY, VERSION_1);
      const form = await mount(definition, { draftKey: 'd' });
      await expect.element(button('Start again')).toBeVisible();
      expect(await violations(form.container)).toEqual([]);
      await button('Start again').click();
      await expect.element(box('Name')).toHaveValue('Anonymous');
      await expect.element(box('Name')).toHaveFocus();
      await form.unmount();
      expect(localStorage.getItem(KEY)).toBeNull();
    });

    test('a full or blocked storage is mentioned, and the form goes on', async () => {
      const refuse = vi.fn(() => {
        throw new DOMException('No', 'QuotaExceededError');
      });
      const form = await mount(definition, {
        draftKey: 'd',
        draftStorage: { getItem: refuse, setItem: refuse, removeItem: refuse },
      });
      await box('Age').fill('3');
      await expect.element(page.getByText('cannot keep a draft', { exact: false })).toBeVisible();
      expect(await form.submit()).toEqual({ name: 'Anonymous', age: 3 });
    });
  });
}
