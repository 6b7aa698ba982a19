import type { Choice, DataField, FormSpec, Json, JsonObject } from '@formwork/spec';
import { isRecord } from '@formwork/spec/internal';
import { type RecordIndex, reindexRecord } from '../storage/records.ts';
import { scanRecords } from '../storage/scan.ts';
import type { Database } from '../storage/tables.ts';
import { boxOf, geometryFieldOf, geometryOf, isGeometry } from './geometry.ts';
import { isSecret } from './secrets.ts';

/** Without case or accents, and without what PostgreSQL cannot hold. */
export function foldText(text: string): string {
  return text
    .toWellFormed()
    .normalize('NFKD')
    .replace(/[\u0300-\u036F]/g, '')
    .replaceAll('\0', '\uFFFD')
    .toLowerCase();
}

/** Embedded models are left out: a field there could become a password without this model's records being refiled. */
const isSearched = (field: DataField): boolean =>
  !isSecret(field) && !isGeometry(field) && !(field.kind === 'object' && field.model);

const labelsByField = new WeakMap<DataField, Map<unknown, string[]>>();

/** People search for the label that they saw, in any of its languages, and not for the value behind it. */
function labelsOf(field: DataField): Map<unknown, string[]> {
  let labels = labelsByField.get(field);
  if (!labels) {
    const { choices } = ((field.kind === 'value' && field.options) || {}) as { choices?: Choice[] };
    const named = (Array.isArray(choices) ? choices : []).filter(
      ({ value, label }) => label && label !== String(value),
    );
    labels = new Map(
      named.map(({ value, label }) => [value, typeof label === 'string' ? [label] : Object.values(label)]),
    );
    labelsByField.set(field, labels);
  }
  return labels;
}

function collectWords(field: DataField | undefined, value: Json | undefined, words: string[]): void {
  if (value === undefined || value === null || (field && !isSearched(field))) return;
  if (field?.kind === 'value') for (const one of [value].flat()) words.push(...(labelsOf(field).get(one) ?? []));
  if (typeof value === 'boolean') return;
  if (field?.kind === 'list') for (const row of [value].flat()) collectWords(field.item, row, words);
  else if (field?.kind === 'object') {
    for (const [name, part] of Object.entries(isRecord(value) ? value : {})) {
      const member = field.scope.members.get(name);
      if (member) collectWords(member, part, words);
    }
  } else if (typeof value === 'object') for (const part of Object.values(value)) collectWords(undefined, part, words);
  else words.push(String(value));
}

export function indexRecord(spec: FormSpec, record: JsonObject): RecordIndex {
  const words: string[] = [];
  collectWords(spec.root, spec.adapter?.toFields(record) ?? record, words);
  return { search: foldText(words.join('\n')), box: boxOf(geometryOf(spec, record)) };
}

function searchedShape(field: DataField): unknown {
  if (!isSearched(field)) return false;
  if (field.kind === 'value') return { labels: [...labelsOf(field)] };
  return field.kind === 'list'
    ? [searchedShape(field.item)]
    : Array.from(field.scope.members, ([name, member]) => [name, searchedShape(member)]);
}

function signatureOf(spec: FormSpec): string {
  const geometry = geometryFieldOf(spec);
  return JSON.stringify([
    searchedShape(spec.root),
    geometry && [geometry.name, geometry.shape.type, geometry.shape.options, geometry.isRepeated],
  ]);
}

/** Refiles a model's records if its new definition changes what is searched or mapped. Their data is not touched. */
export async function reindexRecords(
  database: Database,
  collection: number,
  before: FormSpec,
  after: FormSpec,
): Promise<void> {
  if (signatureOf(before) === signatureOf(after)) return;
  for await (const records of scanRecords(database, { collection })) {
    for (const { seq, data } of records) {
      const record = JSON.parse(data) as JsonObject;
      const index = indexRecord(after, record);
      if (JSON.stringify(index) !== JSON.stringify(indexRecord(before, record)))
        await reindexRecord(database, collection, seq, index);
    }
  }
}
