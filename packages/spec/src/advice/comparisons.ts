// Comparisons that can never be true.
import { mistakeAt } from '../formula/parse.ts';
import { printFormula } from '../formula/print.ts';
import type { Formula } from '../formula/syntax.ts';
import { choiceRows } from '../logic/columns.ts';
import type { RuleError } from '../logic/rule.ts';
import type { DataField } from '../tree.ts';
import { toDate } from '../types/date.ts';
import { toTime } from '../types/time.ts';
import { entryOf, inWords, isList, isMoment, isTextual, type Kind } from './kinds.ts';

/** A part of a formula. `field` is set for a name that ends at one. */
export interface Part {
  node: Formula;
  kind: Kind;
  field?: DataField;
}

const MAX_SHOWN = 40;

export function shown({ node }: Part): string {
  const text = printFormula(node);
  return text.length > MAX_SHOWN ? '…' : text;
}

const literalsIn = ({ node }: Part): (Formula & { kind: 'literal' })[] =>
  (node.kind === 'list' ? node.items : [node]).filter((item) => item.kind === 'literal');

export function strayChoices({ field }: Part, other: Part): RuleError[] {
  const offered = field && !field.properties.other ? choiceRows(field) : undefined;
  return literalsIn(other)
    .filter(({ value }) => offered?.size && !offered.has(value))
    .map((item) => mistakeAt(item, `compares with ${JSON.stringify(item.value)}, which is not one of the choices`));
}

/** How quoted text should be written, if it cannot be read as the date or time beside it. */
function respelling(text: string, kind: Kind, isOrder: boolean): string | undefined {
  if (kind === 'time') {
    const padded = text.trim().replace('.', ':').replace(/^\d:/, '0$&');
    return toTime(text) ? undefined : toTime(padded) ? padded : '14:30';
  }
  // A year or a month sorts before its days.
  if (toDate(text) || (isOrder && /^\d{4}(?:-\d\d)?$/.test(text))) return undefined;
  const [, first = '', second = '', year] = /^(\d\d?)[/.-](\d\d?)[/.-](\d{4})$/.exec(text) ?? [];
  const readings = [
    [second, first],
    [first, second],
  ].map((parts) => toDate(`${year}-${parts.map((part) => part.padStart(2, '0')).join('-')}`));
  const [only = '2030-12-31', other] = new Set(readings.filter((reading) => reading !== undefined));
  return other ? '2030-12-31' : only;
}

function unreadMoment({ kind }: Part, other: Part, isOrder: boolean): RuleError | undefined {
  if (!isMoment(kind)) return undefined;
  for (const item of literalsIn(other)) {
    const meant = typeof item.value === 'string' && item.value !== '' && respelling(item.value, kind, isOrder);
    if (meant) return mistakeAt(item, `compares ${inWords(kind)} with text that is none`, `Write it like '${meant}'`);
  }
  return undefined;
}

const areAlike = (a: Kind, b: Kind): boolean =>
  a === 'unknown' ||
  b === 'unknown' ||
  (isList(a) && isList(b)) ||
  a === b ||
  (isTextual(a) && isTextual(b) && (a === 'text' || b === 'text' || (a !== 'time' && b !== 'time')));

function wayOut(left: Part, right: Part): string {
  const [list, one] = isList(left.kind) ? [left, right] : [right, left];
  if (isList(list.kind)) return `Use ${shown(one)} in ${shown(list)}`;
  const kinds = [left.kind, right.kind];
  if (kinds.includes('boolean')) return 'Compare a yes or no with true or false';
  if (kinds.includes('text') && kinds.includes('number'))
    return 'Text takes quotes and a number none. number(…) reads text as a number';
  return 'Use year(…), dateDiff(…) or formatDate(…)';
}

export function checkComparison(operator: string, left: Part, given: Part): RuleError | undefined {
  const isOrder = !['=', '!=', 'in'].includes(operator);
  let right = given;
  if (operator === 'in') {
    if (given.kind !== 'unknown' && !isList(given.kind))
      return mistakeAt(given.node, `looks in ${inWords(given.kind)}, which is not a list`, 'Use contains(…) or =');
    // A list may be found whole in a list of lists.
    const mayHoldLists = entryOf(given.kind) === 'unknown' || (isList(given.kind) && isList(given.kind.list));
    if (isList(left.kind))
      return mayHoldLists
        ? undefined
        : mistakeAt(
            left.node,
            'looks for a whole list in another',
            `Use any(each(${shown(left)}, this in ${shown(given)}))`,
          );
    right = { ...given, kind: entryOf(given.kind) };
  }
  const unordered = [left, right].find(({ kind }) => isList(kind) || kind === 'boolean');
  if (isOrder && unordered)
    return mistakeAt(
      unordered.node,
      `puts ${inWords(unordered.kind)} in order`,
      isList(unordered.kind) ? 'Use count(…), sum(…), min(…) or max(…)' : 'Use =',
    );
  if (!areAlike(left.kind, right.kind))
    return mistakeAt(
      right.node,
      `compares ${inWords(left.kind)} with ${inWords(right.kind)}, which never match`,
      wayOut(left, right),
    );
  return unreadMoment(left, right, isOrder) ?? unreadMoment(right, left, isOrder);
}
