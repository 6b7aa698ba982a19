// Slips in the quoted arguments of the functions of dates.
import { mistakeAt } from '../formula/parse.ts';
import type { RuleError } from '../logic/rule.ts';
import { toDate } from '../types/date.ts';
import { toTime } from '../types/time.ts';
import { areAlike } from './comparisons.ts';
import { inWords } from './kinds.ts';
import { type Part, towardsMoment } from './ways-out.ts';

const MOMENT_COUNTS: Record<string, number> = {
  dateDiff: 2,
  dateAdd: 1,
  formatDate: 1,
  age: 1,
  year: 1,
  month: 1,
  day: 1,
};
const PATTERN_SLIPS: [slip: RegExp, advice: string][] = [
  [/\b(?:dd|yy|yyyy|hh)\b|HH:mm:SS/, 'The parts are YYYY, YY, MM, DD, HH, mm and ss, in that letter case'],
  [/MMM|DDD/, 'There are no names of months or days'],
  [/HH:MM/, 'MM is the month, and mm the minutes'],
  [/(?:DD|YY)[/.-]mm/, 'mm is the minutes, and MM the month'],
];

const textOf = (part: Part | undefined): string | undefined =>
  part?.node.kind === 'literal' && typeof part.node.value === 'string' ? part.node.value : undefined;

/** What makes the call blank whatever the answers. */
export function blankDateCall(name: string, args: Part[]): RuleError | undefined {
  for (const arg of args.slice(0, MOMENT_COUNTS[name] ?? 0)) {
    const text = textOf(arg);
    if (text !== undefined && !toDate(text) && !toTime(text))
      return mistakeAt(
        arg.node,
        `needs a date or a time, and “${text.slice(0, 40)}” is neither`,
        towardsMoment(text, 'date'),
      );
  }
  const [from, to] = args;
  const isMixed =
    name === 'dateDiff' &&
    from &&
    to &&
    [from, to].some(({ kind }) => kind === 'time') &&
    !areAlike(from.kind, to.kind);
  return isMixed ? mistakeAt(to.node, `measures from ${inWords(from.kind)} to ${inWords(to.kind)}`) : undefined;
}

export function doubtfulPattern([value, pattern]: Part[]): RuleError | undefined {
  const text = textOf(pattern) ?? '';
  const isDayOfTime = value?.kind === 'time' && /YY|MM|DD/.test(text);
  const advice = PATTERN_SLIPS.find(([slip]) => slip.test(text))?.[1] ?? (isDayOfTime && 'A time has no date');
  return pattern && advice ? mistakeAt(pattern.node, 'has a doubtful pattern', advice) : undefined;
}
