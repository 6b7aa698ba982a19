import { fieldTypes } from '@formwork/spec';
import { describe, expect, test } from 'vitest';
import { exportsOf } from '../scripts/compat/surface.mjs';
import { RELEASES } from './releases.ts';

describe.each(RELEASES)('release $version', ({ surface }) => {
  test('every entry point loads, with every export', () => {
    expect(exportsOf(Object.keys(surface.exports))).toMatchObject(surface.exports);
  });

  test('the entries that a browser gets have them too', () => {
    const entries = Object.entries(surface.exports).filter(([specifier]) => !specifier.endsWith('/server'));
    expect(
      exportsOf(
        entries.map(([specifier]) => specifier),
        ['browser'],
      ),
    ).toMatchObject(Object.fromEntries(entries));
  });

  test('every field type is there', () => {
    expect([...fieldTypes().keys()]).toEqual(expect.arrayContaining(surface.fieldTypes));
  });
});
