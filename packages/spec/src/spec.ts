import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Adapter, SubmitButtonOptions } from './adapter.ts';
import type { Catalogues } from './messages/catalogue.ts';
import type { ObjectField, Path, Text } from './tree.ts';
import type { FieldType } from './types/field-type.ts';

export interface Issue {
  path: Path;
  code: string;
  message: string;
}

export interface Plugin {
  /** A type with the name of an earlier one replaces it. */
  types?: readonly FieldType[];
  messages?: Catalogues;
}

export interface Limits {
  /** Levels of nesting, in definitions, rules and values. */
  depth: number;
  fields: number;
  /** Bytes of definition text. */
  bytes: number;
  /** Entries in one collection. */
  entries: number;
  /** Controls, once minimum sizes are multiplied out. */
  controls: number;
}

export interface ParseOptions {
  plugins?: readonly Plugin[];
  /**
   * The definitions that `object.model` may name, by id. `null` stands for one that is still to come, as every
   * model is when this option is left out.
   */
  models?: Readonly<Record<string, unknown>> | ((id: string) => unknown);
  limits?: Partial<Limits>;
}

/** A place where a definition names another model. */
export interface ModelReference {
  model: string;
  /** Where, in the definition. */
  path: Path;
  /** It needs the model's definition, and that was not supplied. */
  pending: boolean;
}

/** A definition, read and checked. It is also a Standard Schema of `Values`. */
export interface FormSpec<Values = unknown> extends StandardSchemaV1<Values> {
  readonly style: 'walls' | 'daybed' | 'json-schema';
  readonly title: Text | undefined;
  readonly description: Text | undefined;
  /** With `pages`, top-level groups are steps. */
  readonly layout: 'pages' | undefined;
  readonly root: ObjectField;
  /** @internal */
  readonly hasRules: boolean;
  /** @internal */
  readonly adapter?: Adapter;
  /** @internal What a uiSchema says of the submit button. */
  readonly submitButton?: SubmitButtonOptions;
  /** @internal What it was made from, so that two specs can be found to be the same. */
  readonly origin: unknown;
  readonly references: readonly ModelReference[];
  readonly warnings: readonly Issue[];
  readonly plugins: readonly Plugin[];
  readonly limits: Limits;
  /** The same definition, read again with further plugins or models. */
  extend(options: ParseOptions): FormSpec<Values>;
}
