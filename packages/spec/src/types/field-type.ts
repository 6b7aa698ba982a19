import type { FileRules } from '../files.ts';
import type { Json, JsonObject } from '../json/value.ts';
import type { MessageParams } from '../messages/catalogue.ts';
import type { Translator } from '../messages/translator.ts';
import type { Choice, Source } from '../source.ts';
import type { Limits } from '../spec.ts';
import type { DataField, FieldNode, Path, Scope, Size, Text } from '../tree.ts';

/** Describes a property that a type understands, for tools and for spotting misspelt ones. */
export interface Parameter {
  name: string;
  label: string;
  type: 'string' | 'number' | 'boolean' | 'array' | 'object';
  default?: Json;
  items?: { type: string };
  /** It is text that people read, which may be given by language. */
  isText?: boolean;
}

/** A field's properties, as its type reads them. A property of the wrong kind is reported and reads as absent. */
export interface PropertyReader {
  readonly properties: Readonly<Record<string, unknown>>;
  boolean(name: string): boolean | undefined;
  number(name: string): number | undefined;
  string(name: string): string | undefined;
  /** @internal */
  text(name: string): Text | undefined;
  /** @internal For a name that a custom widget may use too: what `read` cannot read gets a warning, not an error. */
  lenient<Value>(name: string, expected: string, read: (written: unknown) => Value | undefined): Value | undefined;
  /** The id of another model, noted among the spec's references. */
  model(name: string): string | undefined;
  /** `size` as a count of entries: any number when it is absent. */
  size(): Size;
  /** Reports a mistake in the definition. */
  refuse(name: string, message: string): undefined;
}

export interface StructureReader extends PropertyReader {
  /** `fields`, as the members of a new object. */
  scope(): Scope;
  /** The members of another model. */
  scopeOf(model: string): Scope;
  /** `fields`, as further members of the enclosing object. */
  siblings(): FieldNode[];
  item(): DataField | undefined;
}

export type Structure =
  | { kind: 'object'; scope: Scope; model?: string; implied?: boolean }
  | { kind: 'list'; item: DataField; size: Size }
  | { kind: 'group'; fields: FieldNode[] }
  | { kind: 'note' };

export interface CheckContext {
  readonly limits: Limits;
  /** The value is a default, which only prefills and so need not be complete. */
  readonly partial: boolean;
  /** @internal The local date and time, by `validate`'s `now` and `timeZone`. */
  readonly clock?: () => string;
  /** @internal The field must be answered. */
  readonly isRequired?: boolean;
  /** @internal Whether the field's `choicesWhen` offers a choice. */
  readonly isOffered?: (value: unknown) => boolean;
  /** @internal */
  readonly translator?: Translator;
  /** Refuses the value with the message for `code`. `at` leads to a part of it. Return the result from `check`. */
  refuse(code: string, params?: MessageParams, at?: Path): undefined;
  warn(code: string, params?: MessageParams, at?: Path): void;
}

export interface AsyncCheckContext extends CheckContext {
  readonly source: Pick<Source, 'lookup'> | undefined;
  readonly signal: AbortSignal | undefined;
}

/** What a value is. How it is entered is a widget's business. */
export interface FieldType<Value extends Json = Json, Options = unknown> {
  name: string;
  aliases?: readonly string[];
  /** One line on what the type holds. */
  description?: string;
  parameters?: readonly Parameter[];
  /**
   * What happens to a string before `check` sees it. `json`, the default, parses it where it is JSON text.
   * `trimmed` and `verbatim` are for types whose value is text.
   */
  input?: 'json' | 'trimmed' | 'verbatim';
  /** Blank text is an answer in the Walls style. */
  allowsBlank?: boolean;
  /** `size` counts the entries of one value, instead of repeating the field. */
  ownsSize?: boolean;
  /** Kept out of drafts, exports and searches. */
  secret?: boolean;
  /** Only the person may give it, as with a consent, so a link must not prefill it. */
  isPersonal?: boolean;
  /** @internal Its check runs a pattern from the definition, which may never end. */
  runsPatterns?: boolean;
  /** @internal Its widget, under a name other than the type's, which a plugin's type of that name must not get. */
  defaultWidget?: string;
  /** What a required control stands for until someone touches it. */
  untouched?: Value;
  /** @internal Whether a value stands for no answer, as blank text does. */
  isBlank?(input: unknown): boolean;
  /** Turns the field's properties into options, once. */
  read?(reader: PropertyReader): Options;
  /** For types that hold other fields, or no value. Where it gives nothing, the field is a plain value. */
  structure?(reader: StructureReader): Structure | undefined;
  /** Gives the clean value of an answered field. It must accept its own result, and leave `input` as it is. */
  check?(input: unknown, options: Options, context: CheckContext): Value | undefined;
  /** A further check on the clean value, run by `validateAsync`. It gives no promise if there is nothing to wait for. */
  checkAsync?(value: Value, options: Options, context: AsyncCheckContext): Promise<void> | undefined;
  /** The value of an unanswered field. */
  fill?(options: Options, context?: CheckContext): Value | undefined;
  /** @internal What a default stands for when a form opens, if that is not itself. */
  resolveDefault?(value: Json, clock?: () => string): Value | undefined;
  /** A JSON Schema that every clean value meets. */
  jsonSchema?(options: Options): JsonObject;

  // Traits, for documents, exports, searches and charts. A loaded record can hold anything, so `value` is unknown.

  /** How a value reads to a person. Without it, a choice reads as its label, and anything else as text or JSON. */
  toText?(value: unknown, options: Options, translator: Translator): string;
  /** The named parts of a value that has some. */
  toEntries?(value: unknown, options: Options, translator: Translator): [label: string, text: string][] | undefined;
  /** What a document sets the text as. */
  display?: 'link' | 'code' | 'time';
  /** What it offers, so that answers can be counted, charted and searched by label. */
  choices?(options: Options): readonly Choice[];
  /** The value is an object, with one of the choices for each of these. */
  rows?(options: Options): readonly Choice[];
  /** The value is all of the choices, best first. */
  isRanked?: boolean;
  /** The value is a number, or a date in ISO form, so that answers get a histogram and such a cell in a workbook. */
  scale?: 'number' | 'date';
  /** The model whose ids it holds. */
  relation?(options: Options): string | undefined;
  /** The value is a file, `{id, name, type, size}`, or a list of them. This gives what each must meet. */
  files?(options: Options): FileRules;
  /** The value is the coordinates of this GeoJSON type or, for `Geometry`, a whole geometry. */
  geometry?: 'Point' | 'LineString' | 'Polygon' | 'Geometry';
  /** The GeoJSON geometry of a clean value that has another form, such as `{lat, lng}`. */
  toGeometry?(value: Value, options: Options): JsonObject | undefined;
}

/** Declares a type. Pass it to `parseDefinition` or `<Form>` in a plugin's `types`. */
export function defineFieldType<Value extends Json, Options = undefined>(
  type: FieldType<Value, Options>,
): FieldType<Value, Options> {
  return type;
}
