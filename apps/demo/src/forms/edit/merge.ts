// Joins two people's edits of one definition.
import { isSame } from './change.ts';

export type Side = 'mine' | 'theirs';

/** Something that both changed, in different ways. `undefined` is what was removed. */
export interface Clash {
  id: string;
  /** The fields on the way, and the property. */
  place: string[];
  mine: unknown;
  theirs: unknown;
}

type Entries = Map<string, unknown>;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A field goes by its name, a choice by its value, and a step by its label. */
function keyOf(entry: unknown): string {
  const key = isObject(entry) ? (entry.name ?? entry.value ?? entry.label) : entry;
  return typeof key === 'string' ? key : (JSON.stringify(key) ?? '');
}

/** Lists of these are matched entry by entry. Any other, such as a rule's operands, means something only as a whole. */
const KEYED_LISTS = new Set([undefined, 'fields', 'choices', 'rows', 'required', 'enum']);
const RULES = /When$|^compute$/;

function entriesOf(value: unknown, property: string | undefined): Entries | undefined {
  if (isObject(value)) return RULES.test(property ?? '') ? undefined : new Map(Object.entries(value));
  if (!Array.isArray(value) || !KEYED_LISTS.has(property)) return undefined;
  const entries = new Map(value.map((entry: unknown) => [keyOf(entry), entry]));
  return entries.size === value.length ? entries : undefined;
}

const sharedOrder = (entries: Entries, ...others: Entries[]): string[] =>
  [...entries.keys()].filter((key) => others.every((other) => other.has(key)));

/** In the leader's order. What only the other has comes after what it follows there. */
function interleave(leader: Entries, other: Entries): string[] {
  const keys = [...leader.keys()];
  let at = 0;
  for (const key of other.keys()) {
    if (leader.has(key)) at = keys.indexOf(key) + 1;
    else keys.splice(at++, 0, key);
  }
  return keys;
}

/** Where they clash, `picks` says whose to take, by the clash's id. It is theirs until then. */
export function merge(
  versions: Record<'base' | Side, unknown>,
  picks: Record<string, Side> = {},
): { merged: unknown; clashes: Clash[] } {
  const clashes: Clash[] = [];
  function pick(place: string[], mine: unknown, theirs: unknown): Side {
    const id = JSON.stringify(place);
    clashes.push({ id, place: place.filter((step) => step !== 'fields'), mine, theirs });
    return picks[id] ?? 'theirs';
  }

  function join(base: unknown, mine: unknown, theirs: unknown, place: string[]): unknown {
    if (isSame(mine, base) || isSame(mine, theirs)) return theirs;
    if (isSame(theirs, base)) return mine;
    const [old, ours, others] = [base, mine, theirs].map((value) => entriesOf(value, place.at(-1)));
    const isList = Array.isArray(base);
    if (!old || !ours || !others || isList !== Array.isArray(mine) || isList !== Array.isArray(theirs)) {
      return { mine, theirs }[pick(place, mine, theirs)];
    }
    const [oldOrder, myOrder, theirOrder] = [old, ours, others].map((one) => sharedOrder(one, old, ours, others));
    let leader: Side = isSame(myOrder, oldOrder) ? 'theirs' : 'mine';
    if (isList && leader === 'mine' && !isSame(theirOrder, oldOrder) && !isSame(theirOrder, myOrder)) {
      leader = pick([...place, 'the order'], myOrder, theirOrder);
    }
    const entries = (leader === 'mine' ? interleave(ours, others) : interleave(others, ours))
      .map((key) => [key, join(old.get(key), ours.get(key), others.get(key), [...place, key])] as const)
      .filter(([, value]) => value !== undefined);
    return isList ? entries.map(([, value]) => value) : Object.fromEntries(entries);
  }

  return { merged: join(versions.base, versions.mine, versions.theirs, []), clashes };
}
