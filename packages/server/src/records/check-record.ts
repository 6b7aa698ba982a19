import type { FormSpec, Json, JsonObject, Source } from '@formwork/spec';
import { inspectAsync, isRecord } from '@formwork/spec/internal';
import { type BoundedIssues, boundIssues } from '../protocol/errors.ts';
import { canonicalJson } from '../storage/ids.ts';
import { dropsAnything, type Inspected, keeperOf, newIssues, restoreLeftovers } from './earlier.ts';
import { applyPatch, changesIn, keepUnchanged, keepUnsent } from './patch.ts';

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

export interface Write {
  /** The JSON text that was sent. */
  data: string;
  /** That of the record which has this id already. */
  stored?: string;
  /** A `patch` changes some of the stored values. A `migration` replaces them, and must meet a new definition in full. */
  mode?: 'patch' | 'migration';
  /** Its sender's, which decides what day it is. */
  timeZone?: string;
}

/** A record that was read comes back with its id and, if it was read with `meta=true`, around its values. */
function valuesIn(
  { id: _, ...body }: Record<string, unknown>,
  stored: JsonObject | undefined,
): Record<string, unknown> {
  const hasMeta =
    stored && !Object.hasOwn(stored, 'values') && Object.keys(body).toSorted().join() === 'created,updated,values';
  return hasMeta && isRecord(body.values) ? body.values : body;
}

/** Gives the JSON text to store. It is the stored text itself if nothing has changed. */
export async function checkRecord(spec: FormSpec, write: Write, source: Pick<Source, 'lookup'>): Promise<Checked> {
  const { data, stored: storedText = '', mode, timeZone } = write;
  const body: unknown = JSON.parse(data);
  if (!isRecord(body)) return refusal('not_object', 'A record must be an object');
  const stored = storedText ? (JSON.parse(storedText) as JsonObject) : undefined;
  const sent = valuesIn(body, stored);
  const changes = stored && !mode ? changesIn(stored, sent) : undefined;
  if (changes && Object.keys(changes).length === 0) return { data: storedText };
  const isLenient = stored && mode !== 'migration';
  const time = { now: new Date(), timeZone, keep: isLenient ? keeperOf(spec, stored) : undefined };
  const check = async (input: unknown): Promise<Inspected> => ({
    input,
    ...(await inspectAsync(spec, input, { source, ...time })),
  });

  const after = await check(stored && mode === 'patch' ? applyPatch(stored, sent) : sent);
  const before = stored && (after.issues.length > 0 || dropsAnything(after)) ? await check(stored) : undefined;
  const issues = before && isLenient && after.value ? newIssues(before, after) : after.issues;
  if (issues.length > 0) return boundIssues(issues);
  if (before) restoreLeftovers(before, after);

  let record = after.value as JsonObject;
  // A JSON Schema drops nothing, so there is nothing to put back.
  if (isLenient && !spec.adapter)
    record = changes
      ? keepUnchanged(spec, stored, changes, record, time)
      : keepUnsent(spec, stored, sent, record, time);
  if (sizeOf(record) > data.length + storedText.length + MAX_ADDED_BYTES)
    return refusal('too_large', 'The record is too large, with what its definition adds to it');
  const text = JSON.stringify(record);
  const isSame = text.length === storedText.length && canonicalJson(record) === canonicalJson(stored);
  return { data: isSame ? storedText : text };
}
