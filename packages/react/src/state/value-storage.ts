import type { Path } from '@formwork/spec';
import { get } from 'react-hook-form';
import { withValueAt } from './data.ts';
import type { FieldState } from './field-state.ts';
import { escapeName, formName } from './names.ts';

/** Keeps a form's raw values. */
export interface ValueStorage {
  read(path: Readonly<Path>): unknown;
  /** Gives what it stored, which may be another spelling of a blank. */
  write(state: FieldState, rawValue: unknown): unknown;
  /** Called once the fields are in line with a write to an object or a list. */
  afterRestructure?(state: FieldState): void;
  /** Resolves once whatever leaving the field sets off has been done. */
  touch?(state: FieldState): Promise<unknown>;
}

/** For a form that is not on a page yet, and for one that is only checked. */
export function memoryStorage(initial: unknown): ValueStorage {
  let values = initial;
  return {
    read: (path) => (path.length > 0 ? (get(values, formName(path)) as unknown) : values),
    write({ path }, rawValue) {
      const keys = path.map((step) => (typeof step === 'number' ? step : escapeName(step)));
      values = withValueAt(values, keys, rawValue);
      return rawValue;
    },
  };
}
