import type { Json } from './json/value.ts';
import type { FieldLogic } from './logic/rule.ts';
import type { FieldType } from './types/field-type.ts';

/** Plain text, or text by language: `{en: 'Name', fr: 'Nom'}`. */
export type Text = string | Readonly<Record<string, string>>;
export type Path = (string | number)[];

/** How many entries there may be, both ends included. */
export interface Size {
  readonly min: number;
  readonly max: number;
}

export const WIDTHS = ['1/2', '1/3', '2/3', '1/4', '3/4'] as const;

interface FieldBase {
  /** The type's own name, whatever alias or letter case the definition used. */
  readonly type: string;
  /** Empty for a list's item, and usually for groups and annotations. */
  readonly name: string;
  readonly label: Text;
  readonly hint: Text | undefined;
  readonly placeholder: Text | undefined;
  readonly autocomplete: string | undefined;
  readonly widget: string | undefined;
  /** Its share of a line, where the form is wide enough. */
  readonly width?: (typeof WIDTHS)[number];
  /** A section that starts closed. */
  readonly collapsed?: boolean;
  /** Its label and hint are Markdown, by its own word or that of what it stands in. */
  readonly markdown?: boolean;
  /** Its own words for what is wrong with an answer, by the code. */
  readonly messages?: Readonly<Record<string, Text>>;
  /** False where `requiredWhen` decides, and for a computed field. */
  readonly required: boolean;
  readonly readOnly: boolean;
  /** The field's own default, clean. `defaultValues` merges it with those of its children. */
  readonly default: Json | undefined;
  /** @internal */
  readonly logic: FieldLogic | undefined;
  /** The field as it was written, unknown properties included. */
  readonly properties: Readonly<Record<string, unknown>>;
}

/** One value, entered with one widget. */
export interface ValueField<Options = unknown> extends FieldBase {
  readonly kind: 'value';
  readonly fieldType: FieldType;
  /** What the type's `read` made of the field's properties. */
  readonly options: Options;
  /** Whether `""` is an answer, as it is for text in the Walls style. */
  readonly keepsBlank: boolean;
}

/** The fields of one object. Every field that names the same model shares one scope, so scopes may form a cycle. */
export interface Scope {
  /** As laid out, with groups and annotations. */
  readonly fields: readonly FieldNode[];
  /** Those that hold a value, by name, with groups opened out. */
  readonly members: ReadonlyMap<string, DataField>;
  /** A model whose definition has not been supplied yet. */
  readonly pending: boolean;
  /** @internal A definition's `tables`, as written, on the scope of its top-level fields. */
  readonly tables?: unknown;
}

export interface ObjectField extends FieldBase {
  readonly kind: 'object';
  readonly scope: Scope;
  readonly model: string | undefined;
  /** An absent value counts as `{}`. */
  readonly implied: boolean;
  /** Showing it in full would never end, so it opens on request. */
  readonly folded: boolean;
}

export interface ListField extends FieldBase {
  readonly kind: 'list';
  readonly item: DataField;
  readonly size: Size;
  /** Made by a `size` on the item, rather than written as a `list`. */
  readonly repeats: boolean;
  /** Showing its first rows would never end, so it opens on request. */
  readonly folded: boolean;
}

export interface GroupField extends FieldBase {
  readonly kind: 'group';
  readonly fields: readonly FieldNode[];
}

export interface NoteField extends FieldBase {
  readonly kind: 'note';
}

export type DataField = ValueField | ObjectField | ListField;
export type FieldNode = DataField | GroupField | NoteField;

/** The parser fills a few properties in once the whole tree is known. */
export type Unfinished<Node> = { -readonly [Key in keyof Node]: Node[Key] };
