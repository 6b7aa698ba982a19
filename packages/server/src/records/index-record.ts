import type { DataField, FormSpec, Json, JsonObject } from '@formwork/spec';
import { choicesOf, isSecret } from '@formwork/spec/inspect';
import { attempt, fileRulesOf, foldText, isRecord } from '@formwork/spec/internal';
import type { RecordIndex } from '../storage/records.ts';
import { boxOf, geometryFieldOf, isGeometry } from './geometry.ts';

/** Labels are repeated in every record that chose them, so they may add only so much to the record's own size. */
const LABEL_ALLOWANCE = 2000;
const LABEL_BYTES_PER_VALUE = 200;

/** Without case or accents, and without what PostgreSQL cannot hold. */
export const searchText = (text: string): string => foldText(text.toWellFormed()).replaceAll('\0', '\uFFFD');

/** Embedded models are left out: a field there could become a password without this model's records being refiled. */
const isSearched = (field: DataField): boolean =>
  !isSecret(field) && !isGeometry(field) && !(field.kind === 'object' && field.model);

const labelsByField = new WeakMap<DataField, Map<unknown, string[]>>();

/** People search for the label that they saw, in any of its languages, and not for the value behind it. */
function labelsOf(field: DataField): Map<unknown, string[]> {
  let labels = labelsByField.get(field);
  if (!labels) {
    const choices = field.kind === 'value' ? choicesOf(field) : [];
    const named = choices.filter(({ value, label }) => label && label !== String(value));
    labels = new Map(
      named.map(({ value, label }) => [value, typeof label === 'string' ? [label] : Object.values(label)]),
    );
    labelsByField.set(field, labels);
  }
  return labels;
}

interface Words {
  values: string[];
  /** A choice's labels, once however often it was chosen. */
  labels: Set<string[]>;
}

function collectWords(field: DataField | undefined, value: Json | undefined, words: Words): void {
  if (value === undefined || value === null || (field && !isSearched(field))) return;
  if (field?.kind === 'value' && fileRulesOf(field)) {
    // Nobody searches for a file's id, size or bytes, and they would match by chance.
    for (const file of [value].flat()) collectWords(undefined, isRecord(file) ? file.name : file, words);
    return;
  }
  if (field?.kind === 'value') {
    for (const one of isRecord(value) ? Object.values(value) : [value].flat()) {
      const labels = labelsOf(field).get(one);
      if (labels) words.labels.add(labels);
    }
  }
  if (typeof value === 'boolean') return;
  if (field?.kind === 'list') for (const row of [value].flat()) collectWords(field.item, row, words);
  else if (field?.kind === 'object' && Array.isArray(value)) for (const row of value) collectWords(field, row, words);
  else if (field?.kind === 'object') {
    for (const [name, part] of Object.entries(isRecord(value) ? value : {})) {
      const member = field.scope.members.get(name);
      if (member) collectWords(member, part, words);
    }
  } else if (typeof value === 'object') for (const part of Object.values(value)) collectWords(undefined, part, words);
  else words.values.push(String(value));
}

export function indexRecord(spec: FormSpec, record: JsonObject): RecordIndex {
  const words: Words = { values: [], labels: new Set() };
  collectWords(spec.root, spec.adapter?.toFields(record) ?? record, words);
  let room = LABEL_ALLOWANCE + words.labels.size * LABEL_BYTES_PER_VALUE;
  for (const label of [...words.labels].flat()) {
    if (room <= 0) break;
    words.values.push(label.slice(0, room));
    room -= label.length + 1;
  }
  return { search: searchText(words.values.join('\n')), box: boxOf(spec, record) };
}

function searchedShape(field: DataField): unknown {
  if (!isSearched(field)) return false;
  if (field.kind === 'value') return fileRulesOf(field) ? 'names' : { labels: [...labelsOf(field)] };
  return field.kind === 'list'
    ? [searchedShape(field.item)]
    : Array.from(field.scope.members, ([name, member]) => [name, searchedShape(member)]);
}

/** Two definitions with one signature index every record alike. */
export function indexSignatureOf(spec: Pick<FormSpec, 'root'>): string {
  const geometry = geometryFieldOf(spec);
  // A plugin's options need not be JSON.
  const options = geometry && (attempt(() => JSON.stringify(geometry.shape.options)) ?? geometry.shape.properties);
  return JSON.stringify([
    searchedShape(spec.root),
    geometry && [geometry.name, geometry.shape.type, options, geometry.isRepeated],
  ]);
}
