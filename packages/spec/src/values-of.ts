// The types of a definition's values, worked out from the definition itself. It follows the parser step for step.
import type { FileValue, InlineFile } from './files.ts';
import type { Json, JsonObject } from './json/value.ts';
import type { FormSpec } from './spec.ts';

type Position = [x: number, y: number, ...more: number[]];

type Geometry =
  | { type: 'Point'; coordinates: Position }
  | { type: 'MultiPoint' | 'LineString'; coordinates: Position[] }
  | { type: 'MultiLineString' | 'Polygon'; coordinates: Position[][] }
  | { type: 'MultiPolygon'; coordinates: Position[][][] }
  | { type: 'GeometryCollection'; geometries: Geometry[] };

type TextType = 'string' | 'text' | 'password' | 'email' | 'url' | 'uri' | 'filepath' | 'regex' | 'sparql-query';

/** The value of each type, by its name in lower case. Add your own types to it by module augmentation. */
export interface ValueTypes
  extends
    Record<TextType | 'date' | 'datetime' | 'oneof', string>,
    Record<'number' | 'decimal' | 'int' | 'range', number> {
  boolean: boolean;
  bool: boolean;
  json: Exclude<Json, string | null>;
  mapping: Record<string, string>;
  'triple-pattern': { s?: string; p?: string; o?: string };
  anyof: string[];
  point: Position;
  'sig point': Position;
  line: Position[];
  polygon: Position[][];
  geojson: Geometry;
}

/** Kept out of `ValueTypes`, where a plugin may give one of these names a value of its own. */
interface OverridableTypes<Field, IsRequired> extends Record<'time' | 'phone' | 'tel' | 'color' | 'colour', string> {
  consent: true;
  rating: number;
  file: FileValue | InlineFile;
  signature: FileValue | InlineFile;
  matrix: IsAlwaysThere<Field, IsRequired> extends true
    ? Record<RowOf<Field>, ChoiceOf<Field>>
    : Partial<Record<RowOf<Field>, ChoiceOf<Field>>>;
  ranking: ChoiceOf<Field>[];
}

type TypeOf<Field> = Field extends { type: infer Type extends string } ? Lowercase<Type> : never;

type ChoiceValue<Entry> = Entry extends { value: infer Value } ? Value : Entry;
type ChoiceOf<Field> = Field extends { choices: readonly (infer Entry)[] } ? ChoiceValue<Entry> : string;
type RowOf<Field> = Field extends { rows: readonly (infer Entry)[] }
  ? `${ChoiceValue<Entry> & (string | number | boolean)}`
  : string;
// `string & {}` takes any text, and keeps the choices in an editor's completion.
type AnswerOf<Field> = ChoiceOf<Field> | (Field extends { other: true | 'true' } ? string & {} : never);

type Nested<Field, IsRequired> = Field extends { fields: readonly (infer Member)[] }
  ? ObjectOf<Members<Member>, IsRequired>
  : JsonObject;

type SingleValue<Field, IsRequired, Type = TypeOf<Field>> = Type extends keyof ValueTypes
  ? ValueTypes[Type]
  : Type extends keyof OverridableTypes<Field, IsRequired>
    ? OverridableTypes<Field, IsRequired>[Type]
    : Type extends 'enum' | 'choice'
      ? AnswerOf<Field>
      : Type extends 'choices'
        ? AnswerOf<Field>[]
        : Type extends 'form' | 'object'
          ? Nested<Field, IsRequired>
          : Type extends 'list'
            ? (Field extends { item: infer Item } ? ValueOf<Item, IsRequired> : Json)[]
            : Json;

type SizeOfOne = '' | '0' | '0-' | '1' | '1-' | 0 | 1 | null | undefined;

type ValueOf<Field, IsRequired> =
  TypeOf<Field> extends 'form' | 'list' | 'choices' | 'anyof' | 'mapping'
    ? SingleValue<Field, IsRequired>
    : Field extends { size: infer Size }
      ? Size extends SizeOfOne
        ? SingleValue<Field, IsRequired>
        : SingleValue<Field, IsRequired>[]
      : SingleValue<Field, IsRequired>;

/** The fields that hold a value, with groups opened out. A group's condition passes to its fields. */
type Members<Field, Condition = unknown> = Field extends unknown
  ? TypeOf<Field> extends 'annotation'
    ? never
    : TypeOf<Field> extends 'group'
      ? Field extends { fields: readonly (infer Member)[] }
        ? Members<Member, Field extends { visibleWhen: unknown } ? { visibleWhen: unknown } : Condition>
        : never
      : Field & Condition
  : never;

type IsAlwaysThere<Field, IsRequired> = Field extends { visibleWhen: unknown } | { compute: unknown }
  ? false
  : TypeOf<Field> extends 'form'
    ? true
    : Field extends { autonow: true | 'true' }
      ? true
      : Field extends { requiredWhen: unknown }
        ? false
        : Field extends { required: infer Required }
          ? [Required] extends [true | 'true']
            ? true
            : false
          : IsRequired;

type NameOf<Field> = Field extends { name: infer Name extends string } ? Name : never;

type Flat<Shape> = { [Key in keyof Shape]: Shape[Key] } & {};

type ObjectOf<Member, IsRequired> = Flat<
  {
    [Field in Member as IsAlwaysThere<Field, IsRequired> extends true ? NameOf<Field> : never]: ValueOf<
      Field,
      IsRequired
    >;
  } & {
    [Field in Member as IsAlwaysThere<Field, IsRequired> extends true ? never : NameOf<Field>]?: ValueOf<
      Field,
      IsRequired
    >;
  }
>;

/** Without `as const`, names are plain strings and there is nothing to learn from them. */
type RecordOf<Field, IsRequired> = unknown extends Field
  ? JsonObject
  : Lowercase<string> extends TypeOf<Field>
    ? JsonObject
    : string extends NameOf<Members<Field>>
      ? JsonObject
      : [TypeOf<Field>] extends [never]
        ? JsonObject
        : ObjectOf<Members<Field>, IsRequired>;

/** The clean values of a definition that is written `as const`, or of a `FormSpec`. Otherwise, any JSON object. */
export type ValuesOf<Definition> = unknown extends Definition
  ? JsonObject
  : Definition extends FormSpec<infer Values>
    ? unknown extends Values
      ? JsonObject
      : Values
    : Definition extends readonly (infer Field)[]
      ? RecordOf<Field, false>
      : Definition extends { fields: readonly (infer Field)[] } | { definition: { fields: readonly (infer Field)[] } }
        ? RecordOf<Field, true>
        : JsonObject;

/** Values of which any part may be left out, or be `Blank`, at any depth. */
export type PartialValues<Values, Blank = never> = Values extends string | number | boolean | null | Position | Geometry
  ? Values
  : Values extends readonly (infer Row)[]
    ? Json[] extends Values
      ? Values
      : PartialValues<Row, Blank>[]
    : string extends keyof Values
      ? Values
      : { [Key in keyof Values]?: PartialValues<Values[Key], Blank> | Blank };
