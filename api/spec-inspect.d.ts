import { StandardSchemaV1 } from "@standard-schema/spec";
type Json = string | number | boolean | null | Json[] | JsonObject;
interface JsonObject {
  [key: string]: Json;
}
interface Span {
  start: number;
  end: number;
}
interface Step extends Span {
  name: string;
  isBraced: boolean;
}
interface Name extends Span {
  kind: 'name';
  steps: Step[];
}
interface Call extends Span {
  kind: 'call';
  name: string;
  args: Formula[];
}
interface Chain extends Span {
  kind: 'chain';
  first: Formula;
  rest: [operator: string, operand: Formula][];
}
type Formula = Name | Call | Chain | (Span & {
  kind: 'literal';
  value: number | string | boolean;
}) | (Span & {
  kind: 'list';
  items: Formula[];
}) | (Span & {
  kind: 'prefix';
  operator: string;
  operand: Formula;
});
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
interface FileRules {
  accept?: string | undefined;
  maxBytes?: number | undefined;
}
type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & {
  other: string;
});
type Catalogue = Readonly<Record<string, Message>>;
type Catalogues = Readonly<Record<string, Catalogue>>;
type MessageParams = Readonly<Record<string, string | number>>;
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
interface Translator {
  readonly locale: string;
  message(this: void, code: string, params?: MessageParams): string;
  text(this: void, text: Text | undefined): string;
}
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
type Kind = 'number' | 'text' | 'boolean' | 'date' | 'datetime' | 'time' | 'unknown' | {
  list: Kind;
};
declare function kindOfField(field: DataField): Kind;
export declare function labelFromName(name: string): string;
type Properties = Readonly<Record<string, unknown>>;
interface OutlineField {
  readonly path: Path;
  readonly properties: Properties;
  readonly name: string;
  readonly fieldType: FieldType | undefined;
  readonly node: FieldNode;
  readonly kind: FieldNode['kind'];
  readonly repeats: boolean;
  readonly isItem: boolean;
  readonly markdown: boolean;
  readonly refused: readonly string[];
  readonly parent: OutlineField | undefined;
  readonly children: readonly OutlineField[];
  readonly fieldsPath: Path | undefined;
}
interface Outline {
  readonly style: 'walls' | 'daybed' | 'json-schema' | 'unknown';
  readonly path: Path;
  readonly properties: Properties;
  readonly isPaged: boolean;
  readonly markdown: boolean;
  readonly root: ObjectField;
  readonly fieldsPath: Path;
  readonly fields: readonly OutlineField[];
  readonly all: readonly OutlineField[];
  readonly issues: readonly Issue[];
  readonly warnings: readonly Issue[];
  at(this: void, path: Readonly<Path>): OutlineField | undefined;
}
export declare function outlineOf(definition: unknown, plugins?: readonly Plugin[]): Outline;
interface DataNode {
  readonly value: DataField;
  readonly field: OutlineField | undefined;
  readonly parent: DataNode | undefined;
  readonly members: ReadonlyMap<string, DataNode>;
  readonly item: DataNode | undefined;
}
export declare function dataNodeOf({ root, fields }: Outline, field?: OutlineField): DataNode | undefined;
interface Loop {
  readonly row?: DataNode;
  readonly partOf?: DataNode;
  readonly isReduce?: boolean;
}
interface NameContext {
  readonly language: 'formula' | 'logic';
  readonly property: string;
  readonly scope: DataNode;
  readonly own: DataNode | undefined;
  readonly loops: readonly Loop[];
}
interface Meaning {
  readonly node: DataNode;
  readonly tail: readonly string[];
  readonly rows: ReadonlyMap<DataNode, string>;
  readonly keyword?: string;
}
type Resolution = Meaning | 'choice' | 'entry' | undefined;
export declare function contextOf(outline: Outline, field: OutlineField | undefined, property: string): NameContext;
export declare const resolveName: (context: NameContext, name: string, isBraced?: boolean) => Resolution;
export declare function loopOver(source: Resolution): Loop;
interface FormulaIssue {
  code: 'bad_rule' | 'wrong_kind' | 'doubtful_rule' | 'not_choice';
  message: string;
  at: number;
}
export declare function checkFormula(text: string, context: NameContext): {
  kind: Kind;
  issues: FormulaIssue[];
};
interface DraftEntry {
  path: Path;
  type: string;
  value?: unknown;
  unsent?: string[];
  count?: number;
  others?: Record<string, unknown>;
  follows?: true;
}
interface Draft {
  step: number;
  entries: DraftEntry[];
}
export declare function parseDraft(text: string | null): Draft | undefined;
export declare const printDraft: ({ step, entries }: Draft) => string;
interface FieldPath {
  readonly name: string;
  readonly field: DataField;
  readonly item: ValueField | ObjectField;
  readonly parent: FieldPath | undefined;
  readonly groups: readonly GroupField[];
}
export declare function fieldPaths({ root }: Pick<FormSpec, 'root'>): readonly FieldPath[];
export declare function valuesAt({ field, parent }: FieldPath, answers: object): unknown[];
interface NamedField {
  field: DataField;
  path: Path;
  rest: string[];
}
export declare function fieldsNamed({ root }: Pick<FormSpec, 'root'>, name: string): Generator<NamedField, void, void>;
interface RuleSite {
  readonly field: OutlineField | undefined;
  readonly property: string;
  readonly at: Path;
  readonly written: unknown;
  readonly isText: boolean;
}
export declare const RULE_PROPERTIES: readonly string[];
export declare const takesRule: ({ node }: OutlineField, property: string) => boolean;
interface NameMention {
  name: string;
  context: NameContext;
  meaning: Resolution;
  place: Extract<Formula, {
    kind: 'name';
  }> | Path;
}
interface ValueMention {
  value: unknown;
  place: Extract<Formula, {
    kind: 'literal';
  }> | Path;
}
type Mention = NameMention | ValueMention;
interface WrittenRule {
  site: RuleSite;
  names: NameMention[];
  comparisons: Mention[][];
  results: Mention[];
}
export declare function namesIn(formula: Formula, context: NameContext): NameMention[];
export declare function rulesOf(outline: Outline): WrittenRule[];
export declare const isSecret: (field: DataField) => boolean;
export declare const isSensitive: (field: DataField) => boolean;
export declare const itemOf: (field: DataField) => ValueField | ObjectField;
export declare function choicesOf({ fieldType, options }: ValueField): Choice[];
export declare const rowsOf: (field: FieldNode) => readonly Choice[];
export declare const relationOf: ({ fieldType, options }: ValueField) => string | undefined;
export { type DataNode, type Draft, type DraftEntry, type FieldPath, type FormulaIssue, type Kind, type Meaning, type NameContext, type NameMention, type Outline, type OutlineField, type ValueMention, type WrittenRule, kindOfField as kindOf };