import type { JsonObject, ValueField } from '@formwork/spec';
import { type FieldPath, kindOf } from '@formwork/spec/inspect';
import { type Change, isSame, MUST_BE_MENDED } from './change.ts';
import { listsIn, titleAt, whereAt } from './paths.ts';

interface Limit {
  isLow: boolean;
  /** The function whose result is limited, if it is not the value itself. */
  measure?: string;
  words: (limit: number) => string;
}

/** By their keywords in JSON Schema, in which every type says what it takes. */
const LIMITS = {
  minimum: { isLow: true, words: (limit) => `a value below the new lowest, ${limit}` },
  maximum: { isLow: false, words: (limit) => `a value above the new highest, ${limit}` },
  minLength: { isLow: true, measure: 'length', words: (limit) => `fewer characters than the new least, ${limit}` },
  maxLength: { isLow: false, measure: 'length', words: (limit) => `more characters than the new most, ${limit}` },
  minItems: { isLow: true, measure: 'length', words: (limit) => `fewer entries than the new least, ${limit}` },
  maxItems: { isLow: false, measure: 'length', words: (limit) => `more entries than the new most, ${limit}` },
} satisfies Record<string, Limit>;

/** Settings that are compared elsewhere, or that refuse no value. */
const NOT_LIMITS = /^(?:choices|minLength|maxLength|size|currency|unit|other|autonow|shuffle|.*Label)$/;

const schemaOf = ({ fieldType, options }: ValueField): JsonObject => fieldType.jsonSchema?.(options) ?? {};

function tightened(path: FieldPath, rule: Limit, before: unknown, limit: unknown, depth?: number): Change[] {
  const { isLow, measure, words } = rule;
  if (typeof limit !== 'number' || !Number.isFinite(limit)) return [];
  if (typeof before === 'number' && (isLow ? limit <= before : limit >= before)) return [];
  const test = (value: string): string =>
    `not empty(${value}) and ${measure ? `${measure}(${value})` : value} ${isLow ? '<' : '>'} ${limit}`;
  const touched = { path: path.name, where: whereAt(path, test, depth) };
  return [{ title: titleAt(path), touched, fact: `have ${words(limit)}`, consequence: MUST_BE_MENDED }];
}

const isDay = (value: unknown): value is string => typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value);

function settingChanges(path: FieldPath, old: ValueField, field: ValueField): Change[] {
  const [before, after] = [schemaOf(old), schemaOf(field)];
  const doubt = (what: string): Change => ({
    title: titleAt(path),
    touched: { path: path.name, isAtMost: true },
    fact: `have a value that does not meet ${what}`,
    consequence: MUST_BE_MENDED,
  });
  const changed = (field.fieldType.parameters ?? []).filter(
    ({ name }) => !NOT_LIMITS.test(name) && !isSame(old.properties[name], field.properties[name]),
  );
  const changes = changed.flatMap(({ name, label }): Change[] => {
    const [was, is] = [old.properties[name], field.properties[name]];
    if (is === undefined) return [];
    if (name !== 'min' && name !== 'max') return [doubt(`the new “${label}”`)];
    if (field.fieldType.scale === 'number') return [];
    const isLow = name === 'min';
    if (isDay(was) && isDay(is) && isLow === is < was) return [];
    if (!isDay(is) || kindOf(field) !== 'date') return [doubt(`the new “${label}”`)];
    const where = whereAt(path, (value) => `${value} ${isLow ? '<' : '>'} '${is}'`);
    const fact = `have a date ${isLow ? 'before the new earliest' : 'after the new latest'}, ${is}` as const;
    return [{ ...doubt(''), touched: { path: path.name, where }, fact }];
  });
  const rest = (schema: JsonObject): string =>
    JSON.stringify(schema, (key, value: unknown) => (key === 'enum' || Object.hasOwn(LIMITS, key) ? undefined : value));
  const isOtherwiseChanged = changed.length === 0 && old.type === field.type && rest(before) !== rest(after);
  return isOtherwiseChanged && !field.properties.other ? [doubt('its new settings')] : changes;
}

/** Between two fields of the same shape. A limit that is loosened touches no answer. */
export function limitChanges(old: FieldPath, path: FieldPath): Change[] {
  const sizes = listsIn(path.field).flatMap(({ size }, depth) => [
    ...tightened(path, LIMITS.minItems, listsIn(old.field)[depth]?.size.min, size.min, depth),
    ...tightened(path, LIMITS.maxItems, listsIn(old.field)[depth]?.size.max, size.max, depth),
  ]);
  if (old.item.kind !== 'value' || path.item.kind !== 'value') return sizes;
  const [before, after] = [schemaOf(old.item), schemaOf(path.item)];
  return [
    ...sizes,
    ...Object.entries(LIMITS).flatMap(([key, rule]) => tightened(path, rule, before[key], after[key])),
    ...settingChanges(path, old.item, path.item),
  ];
}
