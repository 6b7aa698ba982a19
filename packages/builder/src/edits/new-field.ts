import { type FieldType, fieldTypes, type Path } from '@formwork/spec';
import { outlineOf } from '@formwork/spec/inspect';
import type { Properties } from './json.ts';
import { fieldOfType, holdsData, type Plugins } from './fields.ts';
import type { EditResult } from './result.ts';
import { insertField, type Position } from './structure.ts';

/** What a field starts with, in the author's language. */
export interface Starters {
  choices?: readonly string[];
  rows?: readonly string[];
}

export const typeNamed = (name: string, plugins?: Plugins): FieldType | undefined =>
  fieldTypes(plugins).get(name.toLowerCase());

/** The properties that a field of this type cannot be without. */
export function startersFor(type: FieldType | undefined, starters: Starters = {}): Properties {
  const { choices = ['1', '2', '3'], rows = ['A', 'B'] } = starters;
  if (!type) return {};
  const { fieldsPath, refused } = fieldOfType(type);
  if (fieldsPath) return { fields: [] };
  if (fieldOfType(type, { item: {} }).kind === 'list') return { item: { type: 'object', fields: [] } };
  // The type says what it misses. What only the author can know, such as a model, shows as a mistake until it is set.
  const guesses: Properties = { choices, rows, min: 0, max: 100, regex: '.*' };
  return Object.fromEntries(
    refused.filter((name) => Object.hasOwn(guesses, name)).map((name) => [name, guesses[name]]),
  );
}

/** Whether fields can be put into one of this type. */
export function holdsFields(type: string, plugins?: Plugins): boolean {
  const starters = startersFor(typeNamed(type, plugins));
  return 'fields' in starters || 'item' in starters;
}

export interface NewField extends Starters {
  type: string;
  label?: string;
  /** Any more, such as `widget` or `compute`. */
  properties?: Properties;
}

/** Adds an optional field, named after its label. A `list` starts as a list of objects, and a `group` is also a step. */
export function addField(definition: unknown, position: Position, wanted: NewField, plugins?: Plugins): EditResult {
  const { type, label, properties } = wanted;
  const fieldType = typeNamed(type, plugins);
  const starters = startersFor(fieldType, wanted);
  const hasValue = !fieldType || holdsData(fieldOfType(fieldType, starters));
  const isRequiredUnlessSaid = outlineOf(definition, plugins).style === 'daybed' && hasValue;
  const field = {
    type,
    ...(label && { label }),
    ...(isRequiredUnlessSaid && { required: false }),
    ...starters,
    ...properties,
  };
  return insertField(definition, position, field, plugins);
}

/** The gap that follows a field. */
export function positionAfter(path: Path): Position {
  if (path.at(-1) === 'item') return positionAfter(path.slice(0, -1));
  return { parent: path.length > 2 ? path.slice(0, -2) : undefined, index: Number(path.at(-1)) + 1 };
}
