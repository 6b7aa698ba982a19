import { type DataField, type FormSpec } from '@formwork/spec';
import { childOf, type Clock, defaultValue, isArray, setOwn, validateField, knownTypes } from '@formwork/spec/internal';
import { isPlain, own, type Values } from './data.ts';
import type { FieldState } from './field-state.ts';
import { escapeName } from './names.ts';
import { memberOf, otherKeysOf, toRaw } from './raw-value.ts';

/** A default for part of a triple pattern prefills its control, which then sends every part. */
function complete(field: DataField, value: unknown): unknown {
  if (field.kind === 'list') return isArray(value) ? value.map((row) => complete(field.item, row)) : value;
  if (!isPlain(value)) return value;
  if (field.kind === 'value')
    return isPlain(field.fieldType.untouched) ? { ...field.fieldType.untouched, ...value } : value;
  const entries = Object.entries(value).map(([name, part]) => {
    const member = field.scope.members.get(name);
    return [name, member ? complete(member, part) : part];
  });
  return Object.fromEntries(entries);
}

const defaultsOf = (field: DataField, clock?: Clock): unknown => complete(field, defaultValue(field, clock));

function mapMembers(
  field: DataField & { kind: 'object' },
  valueOf: (member: DataField, name: string) => unknown,
): Values {
  const values: Values = {};
  for (const [name, member] of field.scope.members) setOwn(values, name, valueOf(member, name));
  return values;
}

/** Only required fields fall back to their defaults: an optional one that a record lacks may have been cleared. */
function underRecord(field: DataField, given: unknown, defaults: unknown): unknown {
  const isImplied = field.kind === 'object' && field.implied;
  if (given === undefined && !isImplied) return field.required ? defaults : undefined;
  if (given === null && !isImplied) return null;
  if (field.kind !== 'object' || field.scope.pending || !isPlain(given ?? {})) return given;
  const members = mapMembers(field, (member, name) => underRecord(member, memberOf(given, name), own(defaults, name)));
  for (const [key, value] of otherKeysOf(field, given)) setOwn(members, key, value);
  return members;
}

/** Text from an address is read as its field's type would: "3" is 3. What is no answer stays, to be seen and fixed. */
function underPrefill(spec: FormSpec, field: DataField, given: unknown, defaults: unknown): unknown {
  if (given === undefined) return defaults;
  if (field.kind === 'object' && isPlain(given) && !field.scope.pending)
    return mapMembers(field, (member, name) => underPrefill(spec, member, own(given, name), own(defaults, name)));
  if (field.kind === 'list' && given !== null)
    return [given].flat().map((row) => underPrefill(spec, field.item, row, defaultsOf(field.item)));
  if (typeof given !== 'string' || field.kind !== 'value') return given;
  // A JSON Schema's fields take anything, so the built-in type of that name does the reading.
  const fieldType = (spec.adapter && knownTypes().get(field.type)) || field.fieldType;
  const result = validateField(spec, { field: { ...field, fieldType }, path: [] }, given);
  return result.ok ? result.value : given;
}

/** The raw value that a field, such as a new row, starts with. */
export const newValue = (field: DataField, clock?: Clock): unknown => toRaw(field, defaultsOf(field, clock));

/** Whether some values are those of a JSON Schema's fields already, rather than a record. */
export function isRaw(field: DataField, value: unknown): boolean {
  if (field.kind === 'list') return isArray(value) && value.some((row) => isRaw(field.item, row));
  if (field.kind !== 'object' || !isPlain(value)) return false;
  return [...field.scope.members].some(([name, member]) => {
    const key = escapeName(name);
    return Object.hasOwn(value, key) && (/^[$%]/.test(key) || isRaw(member, value[key]));
  });
}

/** A record as the fields hold it. */
export const asFieldValues = ({ root, adapter }: FormSpec, record: object): Values =>
  adapter && !isRaw(root, record) ? adapter.toFields(record) : { ...record };

export const hasKeys = (record: object | undefined): record is object =>
  record !== undefined && Object.keys(record).length > 0;

/** What a form starts from: a loaded record or, without one, the definition's defaults with `prefill` over them. */
export interface Start {
  record?: object | undefined;
  prefill?: object | undefined;
}

export function startingValues(spec: FormSpec, { record, prefill }: Start, clock?: Clock): Values {
  const { root } = spec;
  const defaults = defaultsOf(root, clock);
  const values = hasKeys(record)
    ? underRecord(root, asFieldValues(spec, record), defaults)
    : underPrefill(spec, root, hasKeys(prefill) ? asFieldValues(spec, prefill) : undefined, defaults);
  return toRawValues(spec, values);
}

/** The raw values of a whole form. Its other keys are left out: beside the fields, they are the host's own. */
export function toRawValues({ root }: FormSpec, values: unknown): Values {
  const rawValues = (toRaw(root, values) ?? {}) as Values;
  for (const [key] of otherKeysOf(root, rawValues)) delete rawValues[key];
  return rawValues;
}

/** An object or a list that was loaded empty, or is not of its kind, is left just as it came. */
export function holdsFields({ field, parent }: FieldState, rawValue: unknown): boolean {
  if (rawValue === undefined || rawValue === null || !parent || field.kind === 'group') return true;
  return (field.kind === 'list' ? isArray : isPlain)(rawValue) && hasKeys(rawValue as object);
}

/**
 * A raw value with a key for every field, and with what is computed. react-hook-form counts keys, so without them
 * typing and erasing would leave a form dirty.
 */
export function withBlanks(state: FieldState, rawValue: unknown): unknown {
  const { field, children } = state;
  if (field.logic?.compute) return state.computed;
  if (children.length === 0 || !holdsFields(state, rawValue)) return rawValue;
  if (field.kind !== 'object')
    return children.map((row, index) => withBlanks(row, (rawValue as unknown[] | undefined)?.[index]));
  const values: Values = state.parent && isPlain(rawValue) ? { ...rawValue } : {};
  for (const name of field.scope.members.keys()) {
    const key = escapeName(name);
    values[key] = withBlanks(childOf(state, name) as FieldState, own(rawValue, key));
  }
  return values;
}
