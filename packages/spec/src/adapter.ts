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

/** For a spec whose records are judged by something other than its fields, which then only serve to enter them. */
export interface Adapter {
  readonly schema: JsonObject;
  check(record: unknown, translator: Translator): Issue[];
  toFields(record: unknown): JsonObject;
  fromFields(values: unknown, translator: Translator): AdaptedRecord;
}
