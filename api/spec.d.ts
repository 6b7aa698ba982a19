import { StandardSchemaV1 } from "@standard-schema/spec";
type Json = string | number | boolean | null | Json[] | JsonObject;
interface JsonObject {
  [key: string]: Json;
}
interface ClockOptions {
  now?: Date;
  timeZone?: string;
}
type Clock = (moment?: number) => string;
interface Selection {
  readonly field: DataField;
  isWhole: boolean;
  readonly parts: Map<DataField, Selection>;
}
interface RuleInput {
  readonly up: number | undefined;
  readonly selection: Selection;
}
interface Meter {
  spend(steps: number): void;
}
interface RuleContext extends Meter {
  readonly clock: Clock;
}
interface Rule {
  readonly inputs: readonly RuleInput[];
  readonly named?: {
    field: DataField;
    isSpread: boolean;
  };
  readonly readsRowNumber?: boolean;
  evaluate(values: readonly (Json | undefined)[], context: RuleContext, choice?: unknown): unknown;
}
interface FieldLogic {
  readonly visibleWhen?: Rule;
  readonly requiredWhen?: Rule;
  readonly readOnlyWhen?: Rule;
  readonly compute?: Rule;
  readonly defaultFrom?: Rule;
  readonly resetOn?: Rule;
  readonly rowsFrom?: Rule;
  readonly choicesWhen?: Rule;
  readonly sourceParams?: readonly (readonly [name: string, rule: Rule])[];
  readonly checks: readonly {
    rule: Rule;
    message: Text;
    isWarning: boolean;
  }[];
  readonly templates?: ReadonlyMap<string, readonly (string | Rule)[]>;
}
type FileValue = {
  id: string;
  name: string;
  type: string;
  size: number;
};
type InlineFile = {
  name: string;
  type: string;
  size: number;
  url: string;
};
interface FileRules {
  accept?: string | undefined;
  maxBytes?: number | undefined;
}
interface FileStore {
  upload(file: File, request: {
    field: Path;
    signal: AbortSignal;
    onProgress(this: void, fraction: number): void;
  }): Promise<FileValue>;
  read(value: FileValue, request: {
    signal: AbortSignal;
  }): Promise<Blob | string>;
  remove?(value: FileValue): Promise<void>;
}
type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & {
  other: string;
});
type Catalogue = Readonly<Record<string, Message>>;
type Catalogues = Readonly<Record<string, Catalogue>>;
type MessageParams = Readonly<Record<string, string | number>>;
interface Choice {
  value: string | number | boolean;
  label: Text;
  disabled?: boolean;
}
interface SourceRequest {
  signal?: AbortSignal;
  params?: JsonObject;
}
interface Source {
  search(model: string, query: string, request: SourceRequest): Promise<Choice[]>;
  lookup(model: string, ids: string[], request: SourceRequest): Promise<Choice[]>;
  definition?(model: string, request: SourceRequest): Promise<unknown>;
}
interface Parameter {
  name: string;
  label: string;
  type: 'string' | 'number' | 'boolean' | 'array' | 'object';
  default?: Json;
  items?: {
    type: string;
  };
  isText?: boolean;
}
interface PropertyReader {
  readonly properties: Readonly<Record<string, unknown>>;
  boolean(name: string): boolean | undefined;
  number(name: string): number | undefined;
  string(name: string): string | undefined;
  model(name: string): string | undefined;
  size(): Size;
  refuse(name: string, message: string): undefined;
}
interface StructureReader extends PropertyReader {
  scope(): Scope;
  scopeOf(model: string): Scope;
  siblings(): FieldNode[];
  item(): DataField | undefined;
}
type Structure = {
  kind: 'object';
  scope: Scope;
  model?: string;
  implied?: boolean;
} | {
  kind: 'list';
  item: DataField;
  size: Size;
} | {
  kind: 'group';
  fields: FieldNode[];
} | {
  kind: 'note';
};
interface CheckContext {
  readonly limits: Limits;
  readonly partial: boolean;
  refuse(code: string, params?: MessageParams, at?: Path): undefined;
  warn(code: string, params?: MessageParams, at?: Path): void;
}
interface AsyncCheckContext extends CheckContext {
  readonly source: Pick<Source, 'lookup'> | undefined;
  readonly signal: AbortSignal | undefined;
}
interface FieldType<Value extends Json = Json, Options = unknown> {
  name: string;
  aliases?: readonly string[];
  description?: string;
  parameters?: readonly Parameter[];
  input?: 'json' | 'trimmed' | 'verbatim';
  allowsBlank?: boolean;
  ownsSize?: boolean;
  secret?: boolean;
  isPersonal?: boolean;
  untouched?: Value;
  read?(reader: PropertyReader): Options;
  structure?(reader: StructureReader): Structure | undefined;
  check?(input: unknown, options: Options, context: CheckContext): Value | undefined;
  checkAsync?(value: Value, options: Options, context: AsyncCheckContext): Promise<void> | undefined;
  fill?(options: Options, context?: CheckContext): Value | undefined;
  jsonSchema?(options: Options): JsonObject;
  toText?(value: unknown, options: Options, translator: Translator): string;
  toEntries?(value: unknown, options: Options, translator: Translator): [label: string, text: string][] | undefined;
  display?: 'link' | 'code' | 'time';
  choices?(options: Options): readonly Choice[];
  rows?(options: Options): readonly Choice[];
  isRanked?: boolean;
  scale?: 'number' | 'date';
  relation?(options: Options): string | undefined;
  files?(options: Options): FileRules;
  geometry?: 'Point' | 'LineString' | 'Polygon' | 'Geometry';
  toGeometry?(value: Value, options: Options): JsonObject | undefined;
}
export declare function defineFieldType<Value extends Json, Options = undefined>(type: FieldType<Value, Options>): FieldType<Value, Options>;
type Text = string | Readonly<Record<string, string>>;
type Path = (string | number)[];
interface Size {
  readonly min: number;
  readonly max: number;
}
declare const WIDTHS: readonly ["1/2", "1/3", "2/3", "1/4", "3/4"];
interface FieldBase {
  readonly type: string;
  readonly name: string;
  readonly label: Text;
  readonly hint: Text | undefined;
  readonly placeholder: Text | undefined;
  readonly autocomplete: string | undefined;
  readonly widget: string | undefined;
  readonly width?: (typeof WIDTHS)[number];
  readonly collapsed?: boolean;
  readonly markdown?: boolean;
  readonly messages?: Readonly<Record<string, Text>>;
  readonly required: boolean;
  readonly readOnly: boolean;
  readonly default: Json | undefined;
  readonly properties: Readonly<Record<string, unknown>>;
}
interface ValueField<Options = unknown> extends FieldBase {
  readonly kind: 'value';
  readonly fieldType: FieldType;
  readonly options: Options;
  readonly keepsBlank: boolean;
}
interface Scope {
  readonly fields: readonly FieldNode[];
  readonly members: ReadonlyMap<string, DataField>;
  readonly pending: boolean;
}
interface ObjectField extends FieldBase {
  readonly kind: 'object';
  readonly scope: Scope;
  readonly model: string | undefined;
  readonly implied: boolean;
  readonly folded: boolean;
}
interface ListField extends FieldBase {
  readonly kind: 'list';
  readonly item: DataField;
  readonly size: Size;
  readonly repeats: boolean;
  readonly folded: boolean;
}
interface GroupField extends FieldBase {
  readonly kind: 'group';
  readonly fields: readonly FieldNode[];
}
interface NoteField extends FieldBase {
  readonly kind: 'note';
}
type DataField = ValueField | ObjectField | ListField;
type FieldNode = DataField | GroupField | NoteField;
interface Translator {
  readonly locale: string;
  message(this: void, code: string, params?: MessageParams): string;
  text(this: void, text: Text | undefined): string;
}
export declare function createTranslator(requested?: string, plugins?: readonly Plugin[]): Translator;
interface AdaptedRecord {
  record: Json | undefined;
  issues: Issue[];
  placeOf(this: void, path: Readonly<Path>): Path;
}
interface LoadedField {
  isUnchanged: boolean;
  wasEmpty: boolean;
  row: number | undefined;
}
interface Loaded {
  record: unknown;
  fieldAt(this: void, place: Readonly<Path>): LoadedField | undefined;
}
interface Parsed {
  value?: unknown;
  issues: Issue[];
}
interface Adapter {
  readonly schema: JsonObject;
  check(record: unknown, translator: Translator): Issue[];
  parse?(record: unknown, translator: Translator): Parsed | Promise<Parsed>;
  readonly waits?: boolean;
  toFields(record: unknown): JsonObject;
  fromFields(values: unknown, translator: Translator, loaded?: Loaded): AdaptedRecord;
}
interface SubmitButtonOptions {
  text: string | undefined;
  isHidden: boolean;
  props: {
    disabled?: true;
    className?: string;
  };
}
interface Issue {
  path: Path;
  code: string;
  message: string;
}
interface Plugin {
  types?: readonly FieldType[];
  messages?: Catalogues;
}
interface Limits {
  depth: number;
  fields: number;
  bytes: number;
  entries: number;
  controls: number;
}
interface ParseOptions {
  plugins?: readonly Plugin[];
  models?: Readonly<Record<string, unknown>> | ((id: string) => unknown);
  limits?: Partial<Limits>;
}
interface ModelReference {
  model: string;
  path: Path;
  pending: boolean;
}
interface FormSpec<Values = unknown> extends StandardSchemaV1<Values> {
  readonly style: 'walls' | 'daybed' | 'json-schema';
  readonly title: Text | undefined;
  readonly description: Text | undefined;
  readonly layout: 'pages' | undefined;
  readonly root: ObjectField;
  readonly references: readonly ModelReference[];
  readonly warnings: readonly Issue[];
  readonly plugins: readonly Plugin[];
  readonly limits: Limits;
  extend(options: ParseOptions): FormSpec<Values>;
}
type Position = [x: number, y: number, ...more: number[]];
type Geometry = {
  type: 'Point';
  coordinates: Position;
} | {
  type: 'MultiPoint' | 'LineString';
  coordinates: Position[];
} | {
  type: 'MultiLineString' | 'Polygon';
  coordinates: Position[][];
} | {
  type: 'MultiPolygon';
  coordinates: Position[][][];
} | {
  type: 'GeometryCollection';
  geometries: Geometry[];
};
type TextType = 'string' | 'text' | 'password' | 'email' | 'url' | 'uri' | 'filepath' | 'regex' | 'sparql-query';
interface ValueTypes extends Record<TextType | 'date' | 'datetime' | 'oneof', string>, Record<'number' | 'decimal' | 'int' | 'range', number> {
  boolean: boolean;
  bool: boolean;
  json: Exclude<Json, string | null>;
  mapping: Record<string, string>;
  'triple-pattern': {
    s?: string;
    p?: string;
    o?: string;
  };
  anyof: string[];
  point: Position;
  'sig point': Position;
  line: Position[];
  polygon: Position[][];
  geojson: Geometry;
}
interface OverridableTypes<Field, IsRequired> extends Record<'time' | 'phone' | 'tel' | 'color' | 'colour', string> {
  consent: true;
  rating: number;
  file: FileValue | InlineFile;
  signature: FileValue | InlineFile;
  matrix: IsAlwaysThere<Field, IsRequired> extends true ? Record<RowOf<Field>, ChoiceOf<Field>> : Partial<Record<RowOf<Field>, ChoiceOf<Field>>>;
  ranking: ChoiceOf<Field>[];
}
type TypeOf<Field> = Field extends {
  type: infer Type extends string;
} ? Lowercase<Type> : never;
type ChoiceValue<Entry> = Entry extends {
  value: infer Value;
} ? Value : Entry;
type ChoiceOf<Field> = Field extends {
  choices: readonly (infer Entry)[];
} ? ChoiceValue<Entry> : string;
type RowOf<Field> = Field extends {
  rows: readonly (infer Entry)[];
} ? `${ChoiceValue<Entry> & (string | number | boolean)}` : string;
type AnswerOf<Field> = ChoiceOf<Field> | (Field extends {
  other: true | 'true';
} ? string & {} : never);
type Nested<Field, IsRequired> = Field extends {
  fields: readonly (infer Member)[];
} ? ObjectOf<Members<Member>, IsRequired> : JsonObject;
type SingleValue<Field, IsRequired, Type = TypeOf<Field>> = Type extends keyof ValueTypes ? ValueTypes[Type] : Type extends keyof OverridableTypes<Field, IsRequired> ? OverridableTypes<Field, IsRequired>[Type] : Type extends 'enum' | 'choice' ? AnswerOf<Field> : Type extends 'choices' ? AnswerOf<Field>[] : Type extends 'form' | 'object' ? Nested<Field, IsRequired> : Type extends 'list' ? (Field extends {
  item: infer Item;
} ? ValueOf<Item, IsRequired> : Json)[] : Json;
type SizeOfOne = '' | '0' | '0-' | '1' | '1-' | 0 | 1 | null | undefined;
type ValueOf<Field, IsRequired> = TypeOf<Field> extends 'form' | 'list' | 'choices' | 'anyof' | 'mapping' ? SingleValue<Field, IsRequired> : Field extends {
  size: infer Size;
} ? Size extends SizeOfOne ? SingleValue<Field, IsRequired> : SingleValue<Field, IsRequired>[] : SingleValue<Field, IsRequired>;
type Members<Field, Condition = unknown> = Field extends unknown ? TypeOf<Field> extends 'annotation' ? never : TypeOf<Field> extends 'group' ? Field extends {
  fields: readonly (infer Member)[];
} ? Members<Member, Field extends {
  visibleWhen: unknown;
} ? {
  visibleWhen: unknown;
} : Condition> : never : Field & Condition : never;
type IsAlwaysThere<Field, IsRequired> = Field extends {
  visibleWhen: unknown;
} | {
  compute: unknown;
} ? false : TypeOf<Field> extends 'form' ? true : Field extends {
  autonow: true | 'true';
} ? true : Field extends {
  requiredWhen: unknown;
} ? false : Field extends {
  required: infer Required;
} ? [Required] extends [true | 'true'] ? true : false : IsRequired;
type NameOf<Field> = Field extends {
  name: infer Name extends string;
} ? Name : never;
type Flat<Shape> = { [Key in keyof Shape]: Shape[Key]; } & {};
type ObjectOf<Member, IsRequired> = Flat<{ [Field in Member as IsAlwaysThere<Field, IsRequired> extends true ? NameOf<Field> : never]: ValueOf<Field, IsRequired>; } & { [Field in Member as IsAlwaysThere<Field, IsRequired> extends true ? never : NameOf<Field>]?: ValueOf<Field, IsRequired>; }>;
type RecordOf<Field, IsRequired> = unknown extends Field ? JsonObject : Lowercase<string> extends TypeOf<Field> ? JsonObject : string extends NameOf<Members<Field>> ? JsonObject : [TypeOf<Field>] extends [never] ? JsonObject : ObjectOf<Members<Field>, IsRequired>;
type ValuesOf<Definition> = unknown extends Definition ? JsonObject : Definition extends FormSpec<infer Values> ? unknown extends Values ? JsonObject : Values : Definition extends readonly (infer Field)[] ? RecordOf<Field, false> : Definition extends {
  fields: readonly (infer Field)[];
} | {
  definition: {
    fields: readonly (infer Field)[];
  };
} ? RecordOf<Field, true> : JsonObject;
type PartialValues<Values, Blank = never> = Values extends string | number | boolean | null | Position | Geometry ? Values : Values extends readonly (infer Row)[] ? Json[] extends Values ? Values : PartialValues<Row, Blank>[] : string extends keyof Values ? Values : { [Key in keyof Values]?: PartialValues<Values[Key], Blank> | Blank; };
export declare function defaultValues<Spec extends FormSpec>(spec: Spec): PartialValues<ValuesOf<Spec>>;
export declare class DefinitionError extends Error {
  readonly name = "DefinitionError";
  readonly issues: Issue[];
  constructor(issues: Issue[]);
}
export declare function parseDefinition<const Definition>(input: Definition, options?: ParseOptions): FormSpec<ValuesOf<Definition>>;
export declare class JsonError extends SyntaxError {
  readonly name = "JsonError";
  readonly line: number;
  readonly column: number;
  readonly losesDigits: boolean;
  readonly looksLikeYaml: boolean;
  constructor(reason: string, line: number, column: number, losesDigits?: boolean, looksLikeYaml?: boolean);
}
export declare function readJson(input: string | Uint8Array, { strict, round }?: {
  strict?: boolean;
  round?: boolean;
}): unknown;
export declare function toJsonSchema(spec: FormSpec, { locale }?: {
  locale?: string;
}): JsonObject;
export declare function acceptsFile(accept: string | undefined, file: {
  name: string;
  type: string;
}): boolean;
export declare function valueToFiles(field: ValueField, value: unknown): (FileValue | InlineFile)[];
export declare function fieldTypes(plugins?: readonly Plugin[]): ReadonlyMap<string, FieldType>;
export declare function valueToText(field: ValueField, value: unknown, translator: Translator): string;
interface ValidateOptions extends ClockOptions {
  blankIsMissing?: boolean;
  locale?: string;
}
type Result<Value = JsonObject> = {
  ok: true;
  value: Value;
  warnings: Issue[];
} | {
  ok: false;
  issues: Issue[];
  warnings: Issue[];
};
export declare function validate<Spec extends FormSpec>(spec: Spec, input: unknown, options?: ValidateOptions): Result<ValuesOf<Spec>>;
type AsyncCheck = {
  check(value: Json, context: {
    path: Path;
    signal: AbortSignal | undefined;
  }): Promise<string | undefined | void>;
}['check'];
interface ValidateAsyncOptions extends ValidateOptions {
  source?: Pick<Source, 'lookup'>;
  asyncChecks?: Readonly<Record<string, AsyncCheck>>;
  signal?: AbortSignal;
}
export declare function validateAsync<Spec extends FormSpec>(spec: Spec, input: unknown, options?: ValidateAsyncOptions): Promise<Result<ValuesOf<Spec>>>;
export declare function unwrapLongitudes<Coordinates extends number[][] | number[][][]>(coordinates: Coordinates): Coordinates;
export type { AsyncCheck, AsyncCheckContext, Catalogue, Catalogues, CheckContext, Choice, DataField, FieldNode, FieldType, FileRules, FileStore, FileValue, FormSpec, GroupField, InlineFile, Issue, Json, JsonObject, Limits, ListField, Message, MessageParams, ModelReference, NoteField, ObjectField, Parameter, ParseOptions, PartialValues, Path, Plugin, PropertyReader, Result, Scope, Size, Source, SourceRequest, Text, Translator, ValidateAsyncOptions, ValidateOptions, ValueField, ValueTypes, ValuesOf };