import { cloneJson, getOwn, isArray, isRecord, type Json, type JsonObject, setOwn } from '../json/value.ts';
import { createTranslator } from '../messages/translator.ts';
import type { FormSpec } from '../spec.ts';
import type { DataField } from '../tree.ts';
import type { Clock } from '../validation/clock.ts';
import type { PartialValues, ValuesOf } from '../values-of.ts';

/** `given` is what an enclosing default says about the field. In a row it wins: it is that row's own value. */
function prefill(field: DataField, given: Json | undefined, isGivenFirst: boolean, clock?: Clock): Json | undefined {
  const value = isGivenFirst ? (given ?? field.default) : (field.default ?? given);
  if (field.kind === 'value') {
    const resolved = value !== undefined ? field.fieldType.resolveDefault?.(value, clock) : undefined;
    // A clock that does not know the present resolves to nothing.
    return clock && resolved === '' ? undefined : (resolved ?? cloneJson(value));
  }
  if (field.folded && value === undefined) return undefined;

  if (field.kind === 'list') {
    if (isArray(value)) return value.map((row) => prefill(field.item, row, true, clock) ?? cloneJson(row) ?? null);
    const row = field.size.min > 0 ? prefill(field.item, undefined, false, clock) : undefined;
    return row === undefined ? undefined : Array.from({ length: field.size.min }, () => cloneJson(row) ?? null);
  }

  const outer = { ...(isRecord(given) && given), ...(isRecord(value) && value) } as JsonObject;
  const values: JsonObject = {};
  for (const [name, member] of field.scope.members) {
    const memberValue = prefill(member, getOwn(outer, name), isGivenFirst, clock);
    if (memberValue !== undefined) setOwn(values, name, memberValue);
  }
  return Object.keys(values).length > 0 ? values : undefined;
}

/** What one field starts with: for a list's item, the value of a new row. */
export function defaultValue(field: DataField, clock?: Clock): Json | undefined {
  return prefill(field.kind === 'value' ? field : { ...field, folded: false }, undefined, false, clock);
}

/** The clean values that a new form starts with. A field without a default is left out. */
export function defaultValues<Spec extends FormSpec>(spec: Spec): PartialValues<ValuesOf<Spec>> {
  const values = defaultValue(spec.root) ?? {};
  return (spec.adapter?.fromFields(values, createTranslator()).record ?? values) as PartialValues<ValuesOf<Spec>>;
}
