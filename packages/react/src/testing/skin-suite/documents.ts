import { describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { violations } from '../axe.ts';
import { inputs, textsOf } from './find.ts';

const source = {
  search: async () => [],
  lookup: async (_model, ids) => ids.map((value) => ({ value, label: `Studio ${value}` })),
};

export function describeDocuments({ mount }) {
  describe('documents', () => {
    test.each([
      [{ type: 'string' }, '<b>text</b>', '<b>text</b>'],
      [{ type: 'string' }, undefined, 'Not answered'],
      [{ type: 'password' }, 'hunter2', '••••••••'],
      [{ type: 'number' }, 12345.5, '12,345.5'],
      [{ type: 'int' }, 0, '0'],
      [{ type: 'boolean' }, false, 'No'],
      [{ type: 'date' }, '2030-01-01', 'January 1, 2030'],
      [{ type: 'datetime' }, '2030-01-01T00:30:00+02:00', 'January 1, 2030 at 12:30 AM UTC+02:00'],
      [{ type: 'enum', choices: [{ value: 1, label: 'One' }] }, 1, 'One'],
      [{ type: 'oneof', model: 'studios' }, 'r1', 'Studio r1'],
      [{ type: 'string', size: '2+' }, ['a', 'b'], 'ab'],
      [{ type: 'mapping' }, { key: 'value' }, 'keyvalue'],
      [{ type: 'object', fields: [{ name: 'a', type: 'string' }] }, { a: 'inside' }, 'inside'],
    ])('%j reads as a document', async (field, v, text) => {
      const form = await mount([{ name: 'v', ...field }], { readOnly: true, defaultValues: { v }, source });
      await expect
        .poll(() => textsOf(page.getByRole('definition'))[0])
        .toSatisfy((shown) => shown.replace(/\s/g, ' ') === text);
      expect(inputs()).toEqual([]);
      expect(form.submitButton.query()).toBeNull();
      expect(await violations(form.container)).toEqual([]);
    });

    test('only web addresses become links', async () => {
      const v = ['https://example.org/', 'javascript:alert(1)'];
      await mount([{ name: 'v', type: 'uri', size: '2' }], { readOnly: true, defaultValues: { v } });
      expect(
        page
          .getByRole('link')
          .elements()
          .map(({ href }) => href),
      ).toEqual([v[0]]);
    });
  });
}
