import type { Json, JsonObject } from './json/value.ts';
import type { Translator } from './messages/translator.ts';
import type { Issue } from './spec.ts';
import type { Path } from './tree.ts';

export interface AdaptedRecord {
  record: Json | undefined;
  /** What kept some field's value out of the record. These paths are the fields'. */
  issues: Issue[];
  /** The path of the field that holds a part of the record. */
  placeOf(this: void, path: Readonly<Path>): Path;
}

/** How a field stands to the record that its form loaded. */
export interface LoadedField {
  isUnchanged: boolean;
  /** The record gave it no value. */
  wasEmpty: boolean;
  /** For a row: its index when it was loaded. */
  row: number | undefined;
}

export interface Loaded {
  record: unknown;
  /** Nothing, where no field is showing at that path. */
  fieldAt(this: void, place: Readonly<Path>): LoadedField | undefined;
}

export interface Parsed {
  value?: unknown;
  issues: Issue[];
}

/** For a spec whose records are checked by something other than its fields, which then only serve to enter them. */
export interface Adapter {
  readonly schema: JsonObject;
  check(record: unknown, translator: Translator): Issue[];
  /** Where a library's schema has the last word, in place of `check`. It may wait, and may transform the record. */
  parse?(record: unknown, translator: Translator): Parsed | Promise<Parsed>;
  /** `parse` has been seen to wait. */
  readonly waits?: boolean;
  toFields(record: unknown): JsonObject;
  /** With `loaded`, whatever is unchanged comes back exactly as it was loaded. */
  fromFields(values: unknown, translator: Translator, loaded?: Loaded): AdaptedRecord;
}

export interface SubmitButtonOptions {
  text: string | undefined;
  isHidden: boolean;
  props: { disabled?: true; className?: string };
}
