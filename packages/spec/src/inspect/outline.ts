// A definition as it is written, read by the parser itself, which here goes on past every mistake.
import { advisor } from '../advice/index.ts';
import { DefinitionError } from '../definition/error.ts';
import { parseDefinition } from '../definition/parse-definition.ts';
import { readDefaults } from '../definition/read-default.ts';
import { readDocument, unwrap } from '../definition/read-document.ts';
import { singleOf } from '../definition/read-logic.ts';
import { rootOf } from '../definition/read-spec.ts';
import { createScope, Session } from '../definition/session.ts';
import { isArray, isRecord } from '../json/value.ts';
import type { Issue, Plugin } from '../spec.ts';
import { attempt } from '../traits/traits.ts';
import type { FieldNode, ObjectField, Path, Unfinished } from '../tree.ts';
import type { FieldType } from '../types/field-type.ts';
import { json } from '../types/json.ts';
import { form } from '../types/structure.ts';

type Properties = Readonly<Record<string, unknown>>;

/** A field as it is written, whether or not it is right. */
export interface OutlineField {
  /** From the root of the definition, as in the path of an issue. */
  readonly path: Path;
  readonly properties: Properties;
  /** Empty for a list's item, and usually for groups and annotations. */
  readonly name: string;
  /** Missing where the type is unknown. */
  readonly fieldType: FieldType | undefined;
  /** What the parser made of it, without its rules. A field that it cannot read stands as JSON, or as an object. */
  readonly node: FieldNode;
  /** Whatever its `size`. */
  readonly kind: FieldNode['kind'];
  /** Its `size` makes a list of it. */
  readonly repeats: boolean;
  readonly isItem: boolean;
  readonly markdown: boolean;
  /** Its properties that the parser refuses or misses, rules aside. */
  readonly refused: readonly string[];
  readonly parent: OutlineField | undefined;
  /** Its `fields`, or a list's one `item`. */
  readonly children: readonly OutlineField[];
  /** Of the list that takes what is put into it. For a list of objects, that is its item's. */
  readonly fieldsPath: Path | undefined;
}

export interface Outline {
  /** Only the first two have fields. */
  readonly style: 'walls' | 'daybed' | 'json-schema' | 'unknown';
  /** Of the form's own properties: `[]`, or `['definition']` in a Daybed model. */
  readonly path: Path;
  readonly properties: Properties;
  /** Top-level groups are steps. */
  readonly isPaged: boolean;
  readonly markdown: boolean;
  readonly root: ObjectField;
  readonly fieldsPath: Path;
  readonly fields: readonly OutlineField[];
  /** Every field, each before those inside it. */
  readonly all: readonly OutlineField[];
  /** What `parseDefinition` would throw, and else what it would warn of. They are found when first asked for. */
  readonly issues: readonly Issue[];
  readonly warnings: readonly Issue[];
  at(this: void, path: Readonly<Path>): OutlineField | undefined;
}

type OpenField = Unfinished<Omit<OutlineField, 'refused' | 'children'>> & { refused: string[]; children: OpenField[] };

/** For fields whose type is unknown, or throws. Nobody would write these names. */
const STAND_INS = { value: { ...json, name: '\0value' }, object: { ...form, name: '\0object', ownsSize: false } };

class Outliner extends Session {
  readonly fields: OpenField[] = [];
  #current: OpenField | undefined;

  constructor(plugins: readonly Plugin[]) {
    super({ plugins: [...plugins, { types: Object.values(STAND_INS) }], limits: { fields: Infinity } });
  }

  /** The property that is refused is the last step of its path. */
  override refuse(path: Path): undefined {
    (this.#current ?? this.at(path.slice(0, -1)))?.refused.push(String(path.at(-1)));
    return undefined;
  }

  at(path: Path): OpenField | undefined {
    const childAt = (fields: OpenField[]): OpenField | undefined =>
      fields.find((field) => field.path.every((step, index) => step === path[index]));
    let field = childAt(this.fields);
    while (field && field.path.length < path.length) field = childAt(field.children);
    return field;
  }

  override intercept: Session['intercept'] = (written, path, read) => {
    const parent = this.#current;
    const properties = isRecord(written) ? written : {};
    const type = typeof properties.type === 'string' ? this.types.get(properties.type.trim().toLowerCase()) : undefined;
    const field = { path, properties, parent, refused: [], children: [] } as unknown as OpenField;
    this.#current = field;
    let node = type && attempt(() => read(properties));
    if (!node) {
      Object.assign(field, { refused: ['type'], children: [] });
      const { name } = STAND_INS[isArray(properties.fields) ? 'object' : 'value'];
      node = attempt(() => read({ ...properties, type: name }));
    }
    this.#current = parent;
    // It is nested too deep.
    if (!node) return undefined;

    const single = singleOf(node);
    const [item] = field.children.filter(({ isItem }) => isItem);
    const hasFields = single.kind === 'group' || (single.kind === 'object' && single.model === undefined);
    field.node = node;
    field.name = node.name;
    field.fieldType = type && advisor.withDescription(type);
    field.kind = item ? 'list' : single.kind;
    field.repeats = single !== node;
    field.isItem = path.at(-1) === 'item';
    field.markdown = node.markdown ?? false;
    field.fieldsPath = hasFields ? [...path, 'fields'] : item?.fieldsPath;
    (parent?.children ?? this.fields).push(field);
    return node;
  };
}

function styleOf(document: unknown): Outline['style'] {
  if (!isRecord(document)) return isArray(document) ? 'walls' : 'unknown';
  if (document.fields !== undefined) return isArray(document.fields) ? 'daybed' : 'unknown';
  const isSchema = ['$schema', '$ref', 'properties', 'type', 'allOf', 'anyOf', 'oneOf'].some((key) => key in document);
  return isSchema || isRecord(document.schema) ? 'json-schema' : 'daybed';
}

function judge(definition: unknown, plugins: readonly Plugin[]): Pick<Outline, 'issues' | 'warnings'> {
  try {
    return { issues: [], warnings: parseDefinition(definition, { plugins }).warnings };
  } catch (error) {
    // A plugin's type may throw anything on a property that is half typed.
    const issues =
      error instanceof DefinitionError ? error.issues : [{ path: [], code: 'bad_definition', message: String(error) }];
    return { issues, warnings: [] };
  }
}

const withDescendants = (field: OutlineField): OutlineField[] => [field, ...field.children.flatMap(withDescendants)];

function read(definition: unknown, plugins: readonly Plugin[]): Outline {
  const [document, path] = unwrap(definition, []);
  const style = styleOf(document);
  const outliner = new Outliner(plugins);
  const scope = createScope();
  const about = style === 'unknown' ? undefined : readDocument(definition, [], scope, outliner);
  attempt(() => readDefaults(outliner, plugins));

  const all = outliner.fields.flatMap(withDescendants);
  const byPath = new Map(all.map((field) => [field.path.join(), field]));
  const properties = isRecord(document) ? document : {};
  let verdict: ReturnType<typeof judge> | undefined;
  return {
    style,
    path,
    properties,
    isPaged: properties.layout === 'pages',
    markdown: about?.markdown ?? false,
    root: rootOf(scope, about?.markdown),
    fieldsPath: style === 'walls' ? path : [...path, 'fields'],
    fields: outliner.fields,
    all,
    get issues() {
      return (verdict ??= judge(definition, plugins)).issues;
    },
    get warnings() {
      return (verdict ??= judge(definition, plugins)).warnings;
    },
    at: (at) => byPath.get(at.join()),
  };
}

const known = new WeakMap<object, [readonly Plugin[], Outline]>();

/**
 * Reads a definition that may have mistakes, given as data and not as text. It never throws. The same definition and
 * plugins give the same outline, so change a definition by copying it.
 */
export function outlineOf(definition: unknown, plugins: readonly Plugin[] = []): Outline {
  if (typeof definition !== 'object' || !definition) return read(definition, plugins);
  const [before, kept] = known.get(definition) ?? [];
  if (kept && before?.length === plugins.length && before.every((one, index) => one === plugins[index])) return kept;
  const outline = read(definition, plugins);
  known.set(definition, [plugins, outline]);
  return outline;
}
