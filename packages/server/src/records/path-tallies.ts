// How many records hold each choice and each related record, at any depth.
import type { FormSpec, JsonObject, ValueField } from '@formwork/spec';
import { choicesOf, type FieldPath, fieldPaths, relationOf, valuesAt } from '@formwork/spec/inspect';
import { MAX_PATHS } from '@formwork/spec/internal';
import { increase } from './histograms/numbers.ts';
import { isSecretPath } from './secrets.ts';
import { countedParts } from './tally.ts';
import { isAnswer } from './usage.ts';

type Outline = Pick<FormSpec, 'root'>;

/** No definition bounds the ids in a relation. So many are given for each, of so many that one request remembers. */
const MAX_IDS = { given: 100, remembered: 250_000 };

interface Tallied {
  name: string;
  path: FieldPath;
  partOf?: (answer: unknown) => unknown;
  isRelation: boolean;
  isCounted(value: unknown): boolean;
}

/** A tally, by its place among them all, and one record's different values for it. */
export type Held = [place: number, values: unknown[]];

function talliesAt(path: FieldPath, field: ValueField): Tallied[] {
  const { name } = path;
  if (relationOf(field))
    return [{ name, path, isRelation: true, isCounted: (id) => typeof id === 'string' && id !== '' }];
  const offered = new Set<unknown>(choicesOf(field).map(({ value }) => value));
  const shared = { path, isRelation: false, isCounted: (value: unknown) => offered.has(value) };
  return offered.size > 0 ? countedParts(name, field).map((part) => ({ ...shared, ...part })) : [];
}

const known = new WeakMap<Outline['root'], Tallied[]>();

function talliesOf(outline: Outline): Tallied[] {
  const cached = known.get(outline.root);
  if (cached) return cached;
  const paths = fieldPaths(outline);
  const taken = new Set(paths.map(({ name }) => name));
  const tallies: Tallied[] = [];
  for (const path of paths) {
    if (path.item.kind !== 'value' || isSecretPath(path) || tallies.length >= MAX_PATHS) continue;
    for (const tallied of talliesAt(path, path.item)) {
      // A field that is really called `name.row` keeps that key.
      if (tallied.name === path.name || !taken.has(tallied.name)) tallies.push(tallied);
      taken.add(tallied.name);
    }
  }
  known.set(outline.root, tallies);
  return tallies;
}

export function heldIn(spec: FormSpec, record: JsonObject): Held[] {
  const answers = spec.adapter?.toFields(record) ?? record;
  const held: Held[] = [];
  for (const [place, tallied] of talliesOf(spec).entries()) {
    const values = new Set<unknown>();
    // "Other", and a choice that has been removed, are answers too.
    let isAnswered = false;
    for (const answer of valuesAt(tallied.path, answers)) {
      const part = tallied.partOf ? tallied.partOf(answer) : answer;
      isAnswered ||= isAnswer(part);
      for (const value of Array.isArray(part) ? part : [part]) if (tallied.isCounted(value)) values.add(value);
    }
    if (isAnswered) held.push([place, [...values]]);
  }
  return held;
}

/** Sorts only those that are given, since there may be a great many others. */
function mostHeld(counts: Map<unknown, number>, most: number): { value: unknown; count: number }[] {
  const least = counts.size > most ? (Float64Array.from(counts.values()).toSorted().at(-most) ?? 0) : 0;
  const found: { value: unknown; count: number }[] = [];
  let ties = 0;
  for (const [value, count] of counts)
    if (count > least || (count === least && ties++ < most)) found.push({ value, count });
  return found.toSorted((a, b) => b.count - a.count).slice(0, most);
}

/** Adds up what `heldIn` gives. */
export class PathTallies {
  readonly #tallies: {
    name: string;
    isRelation: boolean;
    count: number;
    counts: Map<unknown, number>;
    hasMore: boolean;
  }[];
  #room = MAX_IDS.remembered;

  constructor(outline: Outline) {
    this.#tallies = talliesOf(outline).map(({ name, isRelation }) => ({
      name,
      isRelation,
      count: 0,
      counts: new Map(),
      hasMore: false,
    }));
  }

  add(held: Held[]): void {
    for (const [place, values] of held) {
      const tally = this.#tallies[place];
      if (!tally) continue;
      tally.count++;
      for (const value of values) {
        if (!tally.isRelation || tally.counts.has(value) || this.#room-- > 0) increase(tally.counts, value);
        else tally.hasMore = true;
      }
    }
  }

  *entries(): Generator<[string, object]> {
    for (const { name, isRelation, count, counts, hasMore } of this.#tallies) {
      const choices = mostHeld(counts, isRelation ? MAX_IDS.given : Infinity);
      yield [name, { count, choices, ...((hasMore || choices.length < counts.size) && { more: true }) }];
    }
  }
}
