import { outlineOf } from '@formwork/spec/inspect';
import { expect } from 'vitest';

/** So that an edit which writes to its input throws. */
export function frozen(value) {
  if (typeof value === 'object' && value && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

/** The definition after an edit that must be accepted, and must leave no mistake. */
export function made(result) {
  expect(result).toMatchObject({ ok: true });
  expect(outlineOf(result.definition).issues).toEqual([]);
  return result.definition;
}

export const int = (name, more) => ({ name, type: 'int', ...more });
export const object = (name, fields, more) => ({ name, type: 'object', fields, ...more });
export const list = (name, fields, more) => ({ name, type: 'list', item: { type: 'object', fields }, ...more });
export const group = (fields, more) => ({ type: 'group', fields, ...more });
