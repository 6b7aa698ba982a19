// Reads and writes a field's files. What went wrong with any is kept in `entry`, and so moves and is reset with it.
import type { ValueField } from '@formwork/spec';
import { type FileOptions, fileRulesOf, isArray } from '@formwork/spec/internal';
import type { FieldState } from '../field-state.ts';
import { fromRaw } from '../raw-value.ts';
import type { FormStore } from '../store.ts';

export type Trouble =
  | { kind: 'failed'; name: string; order: number; file: File; status: unknown }
  /** It had not arrived when its draft was saved. */
  | { kind: 'lost'; name: string; order: number }
  /** Of a file from a draft. One that is only `unreachable` may well be there, and does not block the form. */
  | { kind: 'gone' | 'unreachable'; name: string; identity: string };

/** A plugin's type may mean anything by its options, so only its trait counts. */
export const fileOptionsOf = (field: ValueField): FileOptions =>
  field.fieldType.defaultWidget === 'filepicker' ? (field.options as FileOptions) : { ...fileRulesOf(field) };

/** Not yet checked: a loaded record can hold anything. */
export function valuesIn({ field, rawValue }: Pick<FieldState, 'field' | 'rawValue'>): readonly unknown[] {
  const value = fromRaw(field as ValueField, rawValue) ?? '';
  return isArray(value) ? value : value === '' ? [] : [value];
}

export const troublesIn = ({ entry }: FieldState): readonly Trouble[] => (isArray(entry) ? (entry as Trouble[]) : []);

export const uploadingIn = new WeakMap<FieldState, readonly { file: File }[]>();

export function writeFiles(
  store: FormStore,
  state: FieldState,
  values: readonly unknown[],
  troubles: readonly Trouble[],
): void {
  const isList = values.length > (fileOptionsOf(state.field as ValueField).size ? 0 : 1);
  const problems = troubles.flatMap(({ kind, name }) =>
    kind === 'unreachable' ? [] : { code: kind === 'failed' ? 'upload_failed' : 'file_gone', params: { name } },
  );
  if (problems.length > 0) state.showErrors();
  store.change(state, isList ? values : values[0], { entry: troubles, problems });
}
