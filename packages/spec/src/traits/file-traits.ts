import type { FileRules, FileValue, InlineFile } from '../files.ts';
import { isArray } from '../json/value.ts';
import type { ValueField } from '../tree.ts';
import { toFile } from '../types/file.ts';
import { attempt } from './traits.ts';

/** What a field asks of its files, or nothing if it holds none. */
export const fileRulesOf = ({ fieldType, options }: ValueField): FileRules | undefined =>
  attempt(() => fieldType.files?.(options));

/** The files in a field's value, be it one, several, or anything else that a loaded record holds. */
export function valueToFiles(field: ValueField, value: unknown): (FileValue | InlineFile)[] {
  return fileRulesOf(field) ? (isArray(value) ? value : [value]).flatMap((one) => toFile(one) ?? []) : [];
}
