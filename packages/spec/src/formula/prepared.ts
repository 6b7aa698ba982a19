// Functions with quoted arguments that are read once, with the definition.
import { didYouMean } from '../advice/advisor.ts';
import { getOwn, isArray, isRecord } from '../json/value.ts';
import type { RulePlace } from '../logic/rule.ts';
import { compilePythonPattern } from '../types/helpers/python-pattern.ts';
import { attempt } from '../traits/traits.ts';
import { isBlank, isString } from './operators.ts';
import { mistakeAt } from './parse.ts';
import type { Call } from './syntax.ts';

type Row = Record<string, unknown>;
type Prepared = (args: unknown[]) => unknown;

function quoted(call: Call, index: number, what: string): string {
  const arg = call.args[index];
  if (arg?.kind === 'literal' && isString(arg.value)) return arg.value;
  throw mistakeAt(arg ?? call, `needs the ${what} in quotes`);
}

export function prepareMatches(call: Call, { meter }: RulePlace): Prepared {
  const written = quoted(call, 1, 'pattern');
  // A character of a pattern can take a millisecond to compile.
  meter.spend(written.length * 50);
  const start = attempt(() => compilePythonPattern(written));
  if (!start) throw mistakeAt(call, 'has a pattern that cannot be read');
  const whole = new RegExp(`(?:${start.source})$`, start.flags);
  // The engine may run out of room.
  return ([text]) => isString(text) && attempt(() => text.search(whole)) === 0;
}

export function tableOf(call: Call, { around, advisor }: RulePlace): readonly unknown[] {
  const name = quoted(call, 0, 'table');
  let top = around;
  while (top.outer) top = top.outer;
  const tables = isRecord(top.scope.tables) ? top.scope.tables : {};
  const table = getOwn(tables, name);
  if (isArray(table)) return table;
  const advice = didYouMean(
    advisor?.nearest(
      name,
      Object.keys(tables).filter((other) => other !== name),
    ),
  );
  throw mistakeAt(call, `names “${name}”, which is not a list in tables`, advice);
}

export function prepareLookup(call: Call, place: RulePlace): Prepared {
  const [table, key, column] = [tableOf(call, place), quoted(call, 1, 'column'), quoted(call, 3, 'column')];
  place.meter.spend(table.length / 20);
  // The first row that has a key is set last.
  const index = new Map<unknown, Row>(
    table
      .filter(isRecord)
      .toReversed()
      .map((row) => [getOwn(row, key), row]),
  );
  return ([, , value]) => (isBlank(value) ? undefined : getOwn(index.get(value) ?? {}, column));
}
