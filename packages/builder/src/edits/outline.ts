import { type FieldType, fieldTypes, type Path, type Plugin } from '@formwork/spec';
import { isArray, isRecord, type Properties } from './json.ts';

export type Plugins = readonly Plugin[];

/** A field as it is written, whether or not it is right. */
export interface OutlineField {
  /** From the root of the definition, as in the path of an issue. */
  path: Path;
  properties: Properties;
  /** Empty for a list's item, and usually for groups and annotations. */
  name: string;
  /** Missing where the type is unknown. */
  fieldType: FieldType | undefined;
  kind: 'value' | 'object' | 'list' | 'group' | 'note';
  /** Its `size` makes a list of it. */
  repeats: boolean;
  isItem: boolean;
  markdown: boolean;
  parent: OutlineField | undefined;
  /** Its `fields`, or a list's one `item`. */
  children: OutlineField[];
  /** The list that takes what is put into it. For a list of objects, that is its item's. */
  fieldsPath: Path | undefined;
}

export interface Outline {
  /** Only the first two can be edited. */
  style: 'walls' | 'daybed' | 'json-schema' | 'unknown';
  /** Of the form's own properties: `[]`, or `['definition']` in a Daybed model. */
  path: Path;
  properties: Properties;
  /** Top-level groups are steps. */
  isPaged: boolean;
  markdown: boolean;
  fieldsPath: Path;
  fields: OutlineField[];
  /** Every field, each before those inside it. */
  all: OutlineField[];
  at(this: void, path: Path): OutlineField | undefined;
}

const MAX_DEPTH = 100;
const NO_PLUGINS: Plugins = [];

export const flagOf = (written: unknown): boolean | undefined =>
  written === true || written === 'true' ? true : written === false || written === 'false' ? false : undefined;

export const hasParameter = (type: FieldType | undefined, name: string): boolean =>
  type?.parameters?.some((parameter) => parameter.name === name) ?? false;

/** Asks the type what it holds, with a reader that reads no further, so that a plugin's containers work too. */
export function structureOf(type: FieldType | undefined, properties: Properties): [OutlineField['kind'], boolean] {
  if (!type) return isArray(properties.fields) ? ['object', true] : ['value', false];
  let hasFields = false;
  const read = (name: string): unknown => properties[name] || undefined;
  const open = (): unknown => ((hasFields = true), []);
  const none = (): undefined => undefined;
  const reader = {
    properties,
    boolean: (name: string) => flagOf(properties[name]),
    number: read,
    string: read,
    model: read,
    size: () => ({ min: 0, max: Infinity }),
    refuse: none,
    scope: open,
    siblings: open,
    scopeOf: none,
    item: () => read('item'),
  };
  try {
    return [type.structure?.(reader as never)?.kind ?? 'value', hasFields];
  } catch {
    return ['value', false];
  }
}

function isRepeated({ size }: Properties): boolean {
  if (typeof size !== 'string' && typeof size !== 'number') return false;
  const [, count, sign] = /^(\d+) ?([+-]?)$/.exec(String(size).trim()) ?? [];
  return sign === '+' || Number(count) > 1;
}

function styleOf(form: unknown): Outline['style'] {
  if (!isRecord(form)) return isArray(form) ? 'walls' : 'unknown';
  if (form.fields !== undefined) return isArray(form.fields) ? 'daybed' : 'unknown';
  const isSchema = ['$schema', '$ref', 'properties', 'type', 'allOf', 'anyOf', 'oneOf'].some((key) => key in form);
  return isSchema || isRecord(form.schema) ? 'json-schema' : 'daybed';
}

function read(definition: unknown, plugins: Plugins): Outline {
  const isWrapped = isRecord(definition) && definition.fields === undefined && definition.definition !== undefined;
  const form = isWrapped ? definition.definition : definition;
  const path = isWrapped ? ['definition'] : [];
  const own = isRecord(form) ? form : {};
  const markdown = flagOf(own.markdown) ?? false;
  const types = new Map<string, FieldType>();
  const named = fieldTypes(plugins);
  for (const type of named.values()) for (const alias of type.aliases ?? []) types.set(alias.toLowerCase(), type);
  for (const [name, type] of named) types.set(name, type);
  const byPath = new Map<string, OutlineField>();

  function readField(written: unknown, at: Path, parent: OutlineField | undefined): OutlineField {
    const properties = isRecord(written) ? written : {};
    const fieldType = typeof properties.type === 'string' ? types.get(properties.type.trim().toLowerCase()) : undefined;
    const [kind, hasFields] = structureOf(fieldType, properties);
    const isItem = at.at(-1) === 'item';
    const ownMarkdown = hasParameter(fieldType, 'markdown') ? undefined : flagOf(properties.markdown);
    const field: OutlineField = {
      path: at,
      properties,
      name: !isItem && typeof properties.name === 'string' ? properties.name : '',
      fieldType,
      kind,
      repeats: kind !== 'group' && kind !== 'note' && !fieldType?.ownsSize && isRepeated(properties),
      isItem,
      markdown: ownMarkdown ?? parent?.markdown ?? markdown,
      parent,
      children: [],
      fieldsPath: hasFields ? [...at, 'fields'] : undefined,
    };
    byPath.set(at.join(), field);
    if (at.length > MAX_DEPTH * 2) return field;
    if (field.fieldsPath) field.children = readFields(properties.fields, field.fieldsPath, field);
    else if (kind === 'list') {
      const item = readField(properties.item, [...at, 'item'], field);
      Object.assign(field, { children: [item], fieldsPath: item.fieldsPath });
    }
    return field;
  }
  const readFields = (written: unknown, at: Path, parent?: OutlineField): OutlineField[] =>
    isArray(written) ? written.map((entry, index) => readField(entry, [...at, index], parent)) : [];

  const fieldsPath = isArray(form) ? path : [...path, 'fields'];
  const fields = readFields(isArray(form) ? form : own.fields, fieldsPath);
  return {
    style: styleOf(form),
    path,
    properties: own,
    isPaged: own.layout === 'pages',
    markdown,
    fieldsPath,
    fields,
    all: [...byPath.values()],
    at: (at) => byPath.get(at.join()),
  };
}

const outlines = new WeakMap<object, [Plugins, Outline]>();

/** The shape of a definition. It never throws, and is the same object for the same definition and plugins. */
export function outlineOf(definition: unknown, plugins = NO_PLUGINS): Outline {
  if (typeof definition !== 'object' || !definition) return read(definition, plugins);
  const [known, kept] = outlines.get(definition) ?? [];
  if (kept && known?.length === plugins.length && known.every((one, index) => one === plugins[index])) return kept;
  const outline = read(definition, plugins);
  outlines.set(definition, [plugins, outline]);
  return outline;
}

export const holdsData = ({ kind }: OutlineField): boolean => kind !== 'group' && kind !== 'note';

/** A field and all that is inside it. */
export const withDescendants = (field: OutlineField): OutlineField[] => [
  field,
  ...field.children.flatMap(withDescendants),
];

/** Those of `fields` that hold a value, with groups opened out. */
export const membersOf = (fields: readonly OutlineField[]): OutlineField[] =>
  fields.flatMap((field) => (field.kind === 'group' ? membersOf(field.children) : holdsData(field) ? [field] : []));

/** The fields whose names share an object with those inside `container`. */
export function namesakesIn(outline: Outline, container: OutlineField | undefined): OutlineField[] {
  if (container?.kind === 'group') return namesakesIn(outline, container.parent);
  return membersOf(container ? container.children : outline.fields);
}

/** The field that an issue, or any other path, is in. */
export function fieldAround(outline: Outline, path: Path): OutlineField | undefined {
  return outline.at(path) ?? (path.length > 0 ? fieldAround(outline, path.slice(0, -1)) : undefined);
}

/** Something to call a field by: its label in any language, or else its name. */
export function titleOf(field: OutlineField | undefined): string {
  if (!field) return '';
  const { label } = field.properties;
  const text = isRecord(label) ? Object.values(label)[0] : label;
  return (typeof text === 'string' && text) || field.name || titleOf(field.parent);
}
