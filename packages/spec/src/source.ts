import type { JsonObject } from './json/value.ts';
import type { Text } from './tree.ts';

export interface Choice {
  value: string | number | boolean;
  label: Text;
  /** It is shown, and cannot be picked. A record that has it is still valid. */
  disabled?: boolean;
}

export interface SourceRequest {
  /** Aborted when the answer is no longer wanted. */
  signal?: AbortSignal;
  /** What the field's `sourceParams` give, without those that are blank. */
  params?: JsonObject;
}

/** Where relation fields and remote choices find their records. Each choice's value is a record's id. */
export interface Source {
  /** The first few records of `model` that match `query`, which may be empty. */
  search(model: string, query: string, request: SourceRequest): Promise<Choice[]>;
  /** Those of `ids` that exist. */
  lookup(model: string, ids: string[], request: SourceRequest): Promise<Choice[]>;
  /** The definition behind an `object.model`. */
  definition?(model: string, request: SourceRequest): Promise<unknown>;
}
