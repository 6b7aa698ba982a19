// A form's values may be more than a definition's: beside or around them are those of the host's own inputs.
import type { FormSpec } from '@formwork/spec';
import { get } from 'react-hook-form';
import { isPlain, type Values, withValueAt } from '../data.ts';
import { escapeName } from '../names.ts';
import { memberOf } from '../raw-value.ts';
import { hasKeys, isRaw, withBlanks } from '../starting-values.ts';
import { FormStore } from '../store.ts';

export const keysOf = ({ root }: FormSpec): string[] => Array.from(root.scope.members.keys(), escapeName);

/** The record among a host's values, if they say anything of the definition's fields. `isShared` with its own inputs. */
export function recordIn(spec: FormSpec, values: unknown, isShared: boolean): Values | undefined {
  if (!isPlain(values)) return undefined;
  // A JSON Schema's variants have properties that are no field's name.
  const entries =
    spec.adapter && !isShared
      ? Object.entries(values)
      : Array.from(spec.root.scope.members.keys(), (name) => [name, memberOf(values, name)] as const);
  const given = entries.filter(([, value]) => value !== undefined);
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

/** A JSON Schema's raw values, which a host may hand back, say nothing of how the record was spelt. */
export const asLoaded = (spec: FormSpec, record: object | undefined): object | undefined =>
  hasKeys(record) && !(spec.adapter && isRaw(spec.root, record)) ? record : undefined;

/** Raw values with a key for every field, and with what the rules compute from them. */
export function completeValues({ spec, settings }: FormStore, rawValues: Values, record: object | undefined): Values {
  const store = new FormStore(spec, rawValues, settings, { record });
  return withBlanks(store.root, store.start()) as Values;
}

/** The values under `prefix`, which is the `name` of a `<Fields>`. */
export function partOf(prefix: string | undefined, whole: Values): Values {
  const values: unknown = prefix ? get(whole, prefix) : whole;
  return isPlain(values) ? values : {};
}

/** `whole`, with `part` laid over the values under `prefix`. */
export function withPart(prefix: string | undefined, whole: Values, part: Values): Values {
  if (!prefix) return { ...whole, ...part };
  return withValueAt(whole, prefix.split('.'), { ...(get(whole, prefix) as object), ...part }) as Values;
}

/** The clean record, with the values of any inputs of the host's own beside it. Of those, `registered` are known by name. */
export function withHostValues(spec: FormSpec, clean: unknown, values: Values, registered: string[]): unknown {
  if (!isPlain(clean)) return clean;
  const unknownKeys = Object.keys(values).filter(
    // Beside a JSON Schema's fields, another key may be left over from a variant that is no longer picked.
    (key) =>
      !spec.root.scope.members.has(key) && values[key] !== undefined && (!spec.adapter || registered.includes(key)),
  );
  if (unknownKeys.length === 0) return clean;
  const escaped = new Set(keysOf(spec));
  const others = unknownKeys.filter((key) => !escaped.has(key)).map((key) => [key, values[key]]);
  return { ...(clean as object), ...Object.fromEntries(others) };
}
