// What each function takes and gives.
import { UNIT_MS } from '../formula/moments.ts';
import { entryOf, isList, isTextual, type Kind, unite } from './kinds.ts';

export interface Wanted {
  words: string;
  takes(kind: Kind): boolean;
}

export const NUMBER: Wanted = { words: 'a number', takes: (kind) => kind === 'number' };
export const LIST: Wanted = { words: 'a list', takes: isList };
const NUMBERS: Wanted = { words: 'numbers', takes: (kind) => ['number', 'unknown'].includes(entryOf(kind) as string) };
const TEXT: Wanted = { words: 'text', takes: isTextual };
const DAY: Wanted = { words: 'a date', takes: (kind) => isTextual(kind) && kind !== 'time' };
const MOMENT: Wanted = { words: 'a date or a time', takes: isTextual };
const TEXT_OR_LIST: Wanted = { words: 'text or a list', takes: (kind) => isTextual(kind) || isList(kind) };

interface Signature {
  gives: Kind | ((args: Kind[]) => Kind);
  /** One for each argument. */
  wants?: (Wanted | undefined)[];
  wantsEach?: Wanted;
}

const named = (names: string, signature: Signature): [string, Signature][] =>
  names.split(' ').map((name) => [name, signature]);

/** `each`, `lookup` and the units of dates need more than kinds, so `checkFormula` has them. */
export const SIGNATURES = new Map<string | undefined, Signature>([
  ...named('if', { gives: (args) => unite(args.slice(1)) }),
  ...named('coalesce', { gives: unite }),
  ...named('empty any all', { gives: 'boolean' }),
  ...named('sum avg', { gives: 'number', wantsEach: NUMBERS }),
  ...named('min max', { gives: (args) => unite(args.map(entryOf)) }),
  ...named('count number rowNumber area distance', { gives: 'number' }),
  ...named('round floor ceil trunc abs sqrt pow', { gives: 'number', wantsEach: NUMBER }),
  ...named('concat', { gives: 'text' }),
  ...named('length', { gives: 'number', wants: [TEXT_OR_LIST] }),
  ...named('contains', { gives: 'boolean', wants: [TEXT_OR_LIST] }),
  ...named('lower upper trim replace', { gives: 'text', wantsEach: TEXT }),
  ...named('startsWith endsWith matches', { gives: 'boolean', wantsEach: TEXT }),
  ...named('split', { gives: { list: 'text' }, wantsEach: TEXT }),
  ...named('join', { gives: 'text', wants: [undefined, TEXT] }),
  ...named('substring', { gives: 'text', wants: [TEXT, NUMBER, NUMBER] }),
  ...named('at', { gives: ([list = 'unknown']) => (isList(list) ? list.list : 'unknown'), wants: [LIST, NUMBER] }),
  ...named('today', { gives: 'date' }),
  ...named('now', { gives: 'datetime' }),
  ...named('age year month day', { gives: 'number', wants: [DAY] }),
  ...named('formatDate', { gives: 'text', wants: [MOMENT, TEXT] }),
]);

/** For `dateDiff` and `dateAdd`. `unit` is absent if the formula does not quote it. */
export function signatureWithUnit(name: 'dateDiff' | 'dateAdd', unit: unknown): Signature {
  const isShort = unit === undefined || UNIT_MS.has(unit);
  const moment = isShort ? MOMENT : DAY;
  if (name === 'dateDiff') return { gives: 'number', wants: [moment, moment, TEXT] };
  function gives([kind]: Kind[]): Kind {
    if (kind === 'date' && isShort) return unit ? 'datetime' : 'text';
    return kind === 'date' || kind === 'datetime' || kind === 'time' ? kind : 'text';
  }
  return { gives, wants: [moment, NUMBER, TEXT] };
}
