import { didYouMean } from '../advice/advisor.ts';
import { isArray, isRecord } from '../json/value.ts';
import type { Surroundings } from '../logic/names.ts';
import { holdsData } from '../logic/site.ts';
import { toMessages } from '../messages/field-message.ts';
import { type DataField, type FieldNode, type Path, type Scope, type Text, WIDTHS } from '../tree.ts';
import type { FieldType, StructureReader } from '../types/field-type.ts';
import { readFlag } from './flag.ts';
import { Properties } from './properties.ts';
import { hasLiveText, LOGIC_PROPERTIES } from './read-logic.ts';
import { createScope, type OpenScope, type Session } from './session.ts';
import { ANY_SIZE } from './size.ts';
import { labelFromName } from './text.ts';

/** Where in the definition a field stands. */
export interface FieldContext {
  session: Session;
  style: 'walls' | 'daybed';
  scope: OpenScope;
  /** Where its rules look for names. */
  around: Surroundings;
  depth: number;
  markdown?: boolean;
  /** Set for a list's item, which has no name and takes the list's label. */
  list?: { label: Text; readOnly: boolean };
}

class FieldReader extends Properties implements StructureReader {
  readonly #place: FieldContext;
  readonly name: string;
  readonly label: Text;
  markdown: boolean | undefined;

  constructor(written: Record<string, unknown>, path: Path, place: FieldContext) {
    super(written, path, place.session);
    this.#place = place;
    this.name = place.list ? '' : (this.string('name') ?? '');
    this.label = this.text('label') ?? place.list?.label ?? labelFromName(this.name);
  }

  #inside(scope: OpenScope, list?: FieldContext['list']): FieldContext {
    return { ...this.#place, scope, list, markdown: this.markdown, depth: this.#place.depth + 1 };
  }

  scope(): Scope {
    const scope = createScope();
    const around = { scope, outer: this.#place.around };
    scope.fields = readFields(this.properties.fields, [...this.path, 'fields'], { ...this.#inside(scope), around });
    return scope;
  }

  scopeOf(model: string): Scope {
    this.model('model');
    return this.session.scopeOf(model, [...this.path, 'model']);
  }

  siblings(): FieldNode[] {
    return readFields(this.properties.fields, [...this.path, 'fields'], this.#inside(this.#place.scope));
  }

  item(): DataField | undefined {
    const written = this.get('item');
    if (written === undefined) return undefined;
    const list = { label: this.label, readOnly: this.boolean('readOnly') ?? false };
    const item = readField(written, [...this.path, 'item'], this.#inside(createScope(), list));
    return !item || holdsData(item) ? item : this.refuse('item', 'item must be of a type that holds a value');
  }

  type(): FieldType | undefined {
    const { types, advisor } = this.session;
    const written = this.string('type')?.trim();
    if (!written) return this.refuse('type', 'A field needs a type, such as "string"', 'unknown_type');
    const type = types.get(written.toLowerCase());
    if (type) return advisor?.withDescription(type) ?? type;
    const shown = written.slice(0, 40);
    const message = `Unknown type “${shown}”. ${didYouMean(advisor?.nearestType(shown, types))}`;
    return this.refuse('type', message.trim(), 'unknown_type');
  }
}

function build(reader: FieldReader, type: FieldType, place: FieldContext): FieldNode {
  const isComputed = reader.get('compute') !== undefined;
  const isRequired = reader.boolean('required') ?? place.style === 'daybed';
  // A type's own parameter of the same name keeps its meaning.
  const isFree = (name: string): boolean =>
    reader.get(name) !== undefined && !type.parameters?.some((parameter) => parameter.name === name);
  reader.markdown = (isFree('markdown') ? readFlag(reader, 'markdown') : undefined) ?? place.markdown;
  const base = {
    type: type.name,
    name: reader.name,
    label: reader.label,
    hint: reader.text('hint') ?? reader.text('description'),
    placeholder: reader.text('placeholder'),
    autocomplete: reader.string('autocomplete'),
    widget: reader.string('widget'),
    width: isFree('width')
      ? reader.lenient('width', `one of ${WIDTHS.join(', ')}`, (written) => WIDTHS.find((width) => width === written))
      : undefined,
    collapsed: isFree('collapsed') ? readFlag(reader, 'collapsed') : undefined,
    markdown: reader.markdown,
    messages: isFree('messages') ? reader.lenient('messages', 'an object of {code: text}', toMessages) : undefined,
    // A row cannot be left out without moving the others, so an item is always required.
    required: (isRequired && !isComputed && reader.get('requiredWhen') === undefined) || place.list !== undefined,
    readOnly: isComputed || (reader.boolean('readOnly') ?? place.list?.readOnly ?? false),
    default: undefined,
    logic: undefined,
    properties: reader.properties,
  };
  const structure = type.structure?.(reader);
  if (!structure) {
    const keepsBlank = place.style === 'walls' && type.allowsBlank === true;
    return Object.assign(base, { kind: 'value' as const, fieldType: type, options: type.read?.(reader), keepsBlank });
  }
  if (structure.kind === 'list') return { ...base, ...structure, repeats: false, folded: false };
  if (structure.kind !== 'object') return { ...base, ...structure, required: false };
  const { scope, model, implied = false } = structure;
  return { ...base, kind: 'object', scope, model, implied, required: base.required && !implied, folded: false };
}

/** A `size` above one makes the field the item of a list. */
function repeat(field: DataField, reader: FieldReader): DataField {
  const size = reader.size();
  if (size === ANY_SIZE || size.max === 1) return field;
  const item = { ...field, name: '', hint: undefined, required: true, width: undefined, collapsed: undefined };
  const { name, label, hint, required, readOnly, properties, width, collapsed, markdown, messages } = field;
  const unset = { placeholder: undefined, autocomplete: undefined, widget: undefined, default: undefined };
  const list = { kind: 'list', type: 'list', item, size, repeats: true, folded: false } as const;
  return {
    name,
    label,
    hint,
    required,
    readOnly,
    properties,
    width,
    collapsed,
    markdown,
    messages,
    logic: undefined,
    ...unset,
    ...list,
  };
}

function readField(written: unknown, path: Path, place: FieldContext): FieldNode | undefined {
  const { intercept } = place.session;
  return intercept
    ? intercept(written, path, (one) => readWritten(one, path, place))
    : readWritten(written, path, place);
}

function readWritten(written: unknown, path: Path, place: FieldContext): FieldNode | undefined {
  const { session } = place;
  const { limits } = session;
  if (place.depth > limits.depth)
    session.halt(path, 'limit', `Fields are nested more than ${limits.depth} levels deep`);
  if (++session.fieldCount > limits.fields) session.halt(path, 'limit', `There are more than ${limits.fields} fields`);
  if (!isRecord(written)) return session.refuse(path, 'bad_field', 'A field must be an object with a name and a type');

  const reader = new FieldReader(written, path, place);
  const type = reader.type();
  if (!type) return undefined;
  session.advisor?.checkProperties(reader, type);
  const single = build(reader, type, place);
  const field = type.ownsSize || !holdsData(single) ? single : repeat(single, reader);
  if (LOGIC_PROPERTIES.some((name) => reader.get(name) !== undefined) || hasLiveText(field, reader)) {
    session.logic.push({ field, reader, around: place.around });
  }
  if (field.kind === 'group') for (const member of field.fields) session.groups.set(member, field);
  if (!holdsData(field)) return field;

  const { members } = place.scope;
  if (members.has(field.name)) reader.refuse('name', `The name “${field.name}” is used twice`, 'repeated_name');
  else if (field.name) members.set(field.name, field);
  else if (!place.list) reader.refuse('name', 'A field needs a name');

  const fallback = reader.get('default');
  if (fallback !== undefined && !reader.hasMistakes) {
    session.defaults.push({ field, written: fallback, path: [...path, 'default'] });
  }
  return field;
}

export function readFields(written: unknown, path: Path, place: FieldContext): FieldNode[] {
  if (!isArray(written)) return place.session.refuse(path, 'bad_property', 'fields must be a list of fields') ?? [];
  const fields: FieldNode[] = [];
  for (const [index, entry] of written.entries()) {
    const field = readField(entry, [...path, index], place);
    if (field) fields.push(field);
  }
  return fields;
}
