import { type FormSpec, type Json, type Source, validateAsync } from '@formwork/spec';
import { isRecord } from '@formwork/spec/internal';
import { type BoundedIssues, boundIssues } from '../http/errors.ts';
import { fieldPaths, valuesAt } from './field-paths.ts';
import { applyPatch, keepUnsent } from './patch.ts';

/** How much computed and filled-in values may add to a record. */
const MAX_ADDED_BYTES = 5_000_000;

export type Checked = { data: string } | BoundedIssues;

/** Less than the length of its JSON text, which may be too long to write. */
function sizeOf(value: Json | undefined): number {
  if (typeof value === 'string') return value.length;
  if (Array.isArray(value)) return value.reduce((sum: number, part) => sum + sizeOf(part), 0);
  if (!isRecord(value)) return 1;
  return Object.entries(value).reduce((sum, [name, part]) => sum + name.length + sizeOf(part), 0);
}

const refusal = (code: string, message: string): Checked => boundIssues([{ path: [], code, message }]);

/** A date that was in time when it was stored has not become wrong by the passing of days. */
function storedIn(spec: FormSpec, stored: Record<string, Json>): (options: unknown, date: string) => boolean {
  const known = new Map<unknown, Set<unknown>>();
  return (options, date) => {
    if (!known.has(options)) {
      const paths = fieldPaths(spec).filter(({ item }) => item.kind === 'value' && item.options === options);
      known.set(options, new Set(paths.flatMap((path) => valuesAt(path, stored))));
    }
    return known.get(options)?.has(date) ?? false;
  };
}

/** Gives the JSON text to store. With `storedText`, what was sent is a patch on that. */
export async function checkRecord(
  spec: FormSpec,
  sentText: string,
  storedText: string | undefined,
  source: Pick<Source, 'lookup'>,
  timeZone?: string,
): Promise<Checked> {
  const body: unknown = JSON.parse(sentText);
  if (!isRecord(body)) return refusal('not_object', 'A record must be an object');
  // A record that was read comes back with its id, which is none of its values.
  const { id: _, ...sent } = body;
  const stored = storedText === undefined ? undefined : (JSON.parse(storedText) as Record<string, Json>);
  const time = { now: new Date(), timeZone, isStored: stored && storedIn(spec, stored) };
  const result = await validateAsync(spec, stored ? applyPatch(stored, sent) : sent, { source, ...time });
  if (!result.ok) return boundIssues(result.issues);

  // A JSON Schema drops nothing, so there is nothing to put back.
  const record = stored && !spec.adapter ? keepUnsent(spec, stored, sent, result.value, time) : result.value;
  if (sizeOf(record) > sentText.length + (storedText?.length ?? 0) + MAX_ADDED_BYTES)
    return refusal('too_large', 'The record is too large, with what its definition adds to it');
  return { data: JSON.stringify(record) };
}
