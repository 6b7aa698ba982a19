// Comparisons that can never be true, or hardly mean what they do.
import { mistakeAt } from '../formula/parse.ts';
import type { Formula } from '../formula/syntax.ts';
import { choiceRows } from '../logic/columns.ts';
import type { RulePlace } from '../logic/rule.ts';
import { toDate } from '../types/date.ts';
import { toTime } from '../types/time.ts';
import { didYouMean } from './advisor.ts';
import { entryOf, inWords, isList, isMoment, isTextual, type Kind } from './kinds.ts';
import { type Part, shown, towardsMoment } from './ways-out.ts';

type Warning = Parameters<RulePlace['warn']>;

/** Such text sorts among dates, or among times, though it is none: `'2030-02'`, `'24:00'`. */
const SORTS = { day: /^(?:\d{4}(?:-\d\d){0,2})?$/, time: /^(?:\d\d(?::\d\d){0,2})?$/ };
const MAX_GUESSES = 200;

const literalsIn = ({ node }: Part): (Formula & { kind: 'literal' })[] =>
  (node.kind === 'list' ? node.items : [node]).filter((item) => item.kind === 'literal');

function strayChoices({ field }: Part, other: Part): Warning[] {
  const offered = field && !field.properties.other ? choiceRows(field) : undefined;
  if (!offered?.size) return [];
  return literalsIn(other)
    .filter(({ value }) => !offered.has(value))
    .map((item) => {
      const isLike = (text: unknown): boolean => String(text).toLowerCase() === String(item.value).toLowerCase();
      const rows = offered.size > MAX_GUESSES ? [] : [...offered.values()];
      const meant = rows.find(({ value, label }) => isLike(value) || isLike(label));
      const advice = item.value === '' ? 'Use empty(…)' : didYouMean(meant && String(meant.value));
      return [
        'not_choice',
        mistakeAt(item, `compares with ${JSON.stringify(item.value)}, which is not one of the choices`, advice),
      ];
    });
}

function unreadMoments({ kind }: Part, other: Part, isOrder: boolean): Warning[] {
  if (!isMoment(kind)) return [];
  return literalsIn(other).flatMap((item): Warning[] => {
    const { value } = item;
    if (typeof value !== 'string' || (kind === 'time' ? toTime : toDate)(value)) return [];
    const sorts = isOrder && SORTS[kind === 'time' ? 'time' : 'day'].test(value);
    const what = `compares ${inWords(kind)} with “${value.slice(0, 40)}”, which is not one`;
    return [[sorts ? 'doubtful_rule' : 'wrong_kind', mistakeAt(item, what, towardsMoment(value, kind))]];
  });
}

export function areAlike(a: Kind, b: Kind): boolean {
  if (a === b || a === 'unknown' || b === 'unknown' || (isList(a) && isList(b))) return true;
  return isTextual(a) && isTextual(b) && (a === 'text' || b === 'text' || (a !== 'time' && b !== 'time'));
}

function wayOut(left: Part, right: Part): string {
  const [list, one] = isList(left.kind) ? [left, right] : [right, left];
  const kinds = [left.kind, right.kind];
  if ([left, right].flatMap(literalsIn).some(({ value }) => value === '')) return 'Use empty(…)';
  if (isList(list.kind)) return `Use ${shown(one)} in ${shown(list)}`;
  if (kinds.includes('boolean')) return 'Compare a yes or no with true or false';
  const moment = kinds.find(isMoment);
  if (!moment) return 'Text takes quotes and a number none. number(…) reads text as a number';
  return kinds.includes('number') ? `${towardsMoment('-', moment)}, in quotes` : 'Use formatDate(…)';
}

function mismatch(operator: string, left: Part, right: Part): Warning[1] | undefined {
  if (operator === 'in') {
    if (right.kind === 'unknown') return undefined;
    if (!isList(right.kind))
      return mistakeAt(right.node, `looks in ${inWords(right.kind)}, which is not a list`, 'Use contains(…) or =');
    if (!isList(left.kind)) return mismatch('=', left, { ...right, kind: entryOf(right.kind) });
    // A list may be found whole in a list of lists.
    if (right.kind.list === 'unknown' || isList(right.kind.list)) return undefined;
    return mistakeAt(
      left.node,
      'looks for a whole list in another',
      `Use any(each(${shown(left)}, this in ${shown(right)}))`,
    );
  }
  const unordered = /^[<>]/.test(operator) && [left, right].find(({ kind }) => isList(kind) || kind === 'boolean');
  if (unordered) {
    const advice = isList(unordered.kind) ? `Use each(${shown(unordered)}, this ${operator} …), or sum(…)` : 'Use =';
    return mistakeAt(unordered.node, `uses ${operator} on ${inWords(unordered.kind)}`, advice);
  }
  if (areAlike(left.kind, right.kind)) return undefined;
  return mistakeAt(
    right.node,
    `compares ${inWords(left.kind)} with ${inWords(right.kind)}, which never match`,
    wayOut(left, right),
  );
}

export function checkComparison(operator: string, left: Part, right: Part): Warning[] {
  const isOrder = /^[<>]/.test(operator);
  const strays = isOrder ? [] : [...strayChoices(left, right), ...strayChoices(right, left)];
  const mistake = mismatch(operator, left, right);
  // A choice of another kind may have been offered once, but a list never equals one.
  if (strays.length > 0 && (!mistake || operator === 'in' || isList(left.kind) === isList(right.kind))) return strays;
  const warnings: Warning[] = mistake
    ? [['wrong_kind', mistake]]
    : [...unreadMoments(left, right, isOrder), ...unreadMoments(right, left, isOrder)];
  // With `!=` it is always true, which a filter may rely on.
  return operator === '!=' ? warnings.map(([, found]) => ['doubtful_rule', found]) : warnings;
}
