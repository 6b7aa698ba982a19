// Finds what a uiSchema says in vain.
import type { Issue, Path } from '@formwork/spec';
import { getOwn, isArray, isRecord } from '@formwork/spec/internal';
import type { Schema } from '../schema/schema.ts';
import type { SchemaValidator } from '../schema/validator.ts';
import { choicesOf, type Outline, outlineOf, typeOf } from './outline.ts';
import { flatten, type Ui, uiOf } from './ui.ts';

const SCALAR = 'string number integer boolean choice';
const byName = (table: Record<string, string>): Map<string, string[]> =>
  new Map(Object.entries(table).flatMap(([names, kinds]) => names.split(' ').map((name) => [name, kinds.split(' ')])));

/** Each option, with the kinds of value that it has an effect on. */
const OPTIONS = byName({
  'title description help widget readonly disabled label': 'any',
  'placeholder autocomplete autofocus emptyValue': SCALAR,
  order: 'object',
  'addable removable orderable expandable': 'array object',
  'enumNames enumDisabled inline': 'choice boolean',
  inputType: 'string number integer',
  rows: 'textarea',
  accept: 'file',
  'submitButtonOptions globalOptions': 'root',
});
/** The widgets that only choose a type. The form checks the others, since the host may supply them. */
const WIDGETS = byName({
  'textarea password email uri date': 'string',
  text: 'string number integer',
  updown: 'number integer',
  checkbox: 'boolean',
});
const SUBMIT_OPTIONS = new Set(['submitText', 'norender', 'props']);

const warning = (path: Path, message: string): Issue => ({ path, code: 'ui_ignored', message });

/** Without `kinds`, only options that are unknown. */
export function optionWarnings(ui: Ui, path: Path, kinds?: ReadonlySet<string>): Issue[] {
  const suits = (wanted: string[] | undefined): boolean => !kinds || !wanted || wanted.some((kind) => kinds.has(kind));
  return Object.entries(flatten(ui)).flatMap(([key, value]) => {
    if (!key.startsWith('ui:') || value === undefined) return [];
    const wanted = OPTIONS.get(key.slice(3));
    if (!wanted) return warning([...path, key], `“${key}” is not an option that Formwork knows, and has no effect`);
    if (!suits(wanted)) return warning([...path, key], `“${key}” has no effect on this kind of field`);
    return key === 'ui:widget' && typeof value === 'string' && !suits(WIDGETS.get(value))
      ? warning([...path, key], `The widget “${value}” does not suit this field`)
      : [];
  });
}

/** A schema's outline, and those of all its branches and variants. */
function everyOutline(schemas: Schema[], validator: SchemaValidator): Outline[] {
  const outline = outlineOf(schemas, validator);
  const inner = [...outline.unions.flat(), ...outline.branches.flatMap(({ then, test }) => [then, test ?? true])];
  return [outline, ...inner.flatMap((schema) => (schema === true ? [] : everyOutline([schema], validator)))];
}

function kindsOf(outline: Outline, widget: unknown, validator: SchemaValidator): string[] {
  const { types, keywords, unions } = outline;
  const isChoice = (schema: unknown): boolean =>
    isRecord(schema) && !!choicesOf(outlineOf([schema], validator), validator);
  return [
    ...(types.length > 0 ? types : [typeOf(outline) ?? (unions.length > 0 ? 'any' : 'string')]),
    ...(choicesOf(outline, validator) || isChoice(keywords.items) ? ['choice'] : []),
    ...(keywords.format === 'data-url' ? ['file'] : []),
    String(widget ?? keywords['ui:widget']),
  ];
}

function warningsAt(schemas: Schema[], ui: Ui, path: Path, validator: SchemaValidator): Issue[] {
  const outlines = schemas.flatMap((schema) => everyOutline([schema], validator));
  const kinds = outlines.flatMap((outline) => kindsOf(outline, flatten(ui)['ui:widget'], validator));
  const inner = Object.entries(ui).flatMap(([key, value]): Issue[] => {
    if (key.startsWith('ui:')) return [];
    const found = outlines.flatMap(({ properties, required, keywords, unions }): unknown[] => {
      const own = getOwn(properties, key) ?? (required.has(key) ? [true] : undefined);
      if (own) return own;
      if (key === 'oneOf' || key === 'anyOf') return unions.flat();
      if (key === 'items') return [keywords.prefixItems ?? [], keywords.items ?? []].flat();
      if (key === 'additionalItems') return [keywords.additionalItems ?? keywords.items ?? []].flat();
      return key === 'additionalProperties' && kinds.includes('object') ? [keywords.additionalProperties ?? true] : [];
    }) as Schema[];
    if (found.length === 0)
      return [warning([...path, key], `The uiSchema names “${key}”, and there is no such property`)];
    if (isArray(value))
      return value.flatMap((_, index) => warningsAt(found, uiOf(ui, key, index), [...path, key, index], validator));
    return isRecord(value)
      ? warningsAt(found, value, [...path, key], validator)
      : [warning([...path, key], `The uiSchema of “${key}” must be an object`)];
  });
  const order = flatten(ui)['ui:order'];
  const strays = (isArray(order) ? order : [])
    .filter((key) => key !== '*' && !outlines.some(({ properties }) => getOwn(properties, String(key))))
    .map((key) => warning([...path, 'ui:order'], `“ui:order” names “${String(key)}”, and there is no such property`));
  const own = optionWarnings(ui, path, new Set(['any', ...kinds, ...(path.length === 0 ? ['root'] : [])]));
  return [...own, ...strays, ...inner];
}

/** Their paths are in the uiSchema. */
export function uiWarnings(ui: Ui, validator: SchemaValidator): Issue[] {
  if (Object.keys(ui).length === 0) return [];
  const submit = uiOf(flatten(ui), 'ui:submitButtonOptions');
  const unknown = [
    ...Object.keys(submit).filter((name) => !SUBMIT_OPTIONS.has(name)),
    ...Object.keys(uiOf(submit, 'props')).filter((name) => name !== 'disabled' && name !== 'className'),
  ];
  return [
    ...warningsAt([validator.root], ui, [], validator),
    ...optionWarnings({ 'ui:options': flatten(ui)['ui:globalOptions'] }, ['ui:globalOptions']),
    ...unknown.map((name) => warning(['ui:submitButtonOptions'], `“${name}” has no effect on the submit button`)),
  ];
}
