import { didYouMean } from '../advice/advisor.ts';
import { isArray, type Json } from '../json/value.ts';
import { choiceRows, matrixRows } from '../logic/columns.ts';
import { valueAt } from '../logic/json-logic.ts';
import { EVERY_ROW, findField, follow, type Target } from '../logic/names.ts';
import { choiceAt, type RuleContext, type RuleInput, type RulePlace, select, type Selection } from '../logic/rule.ts';
import { mistakeAt } from './parse.ts';
import type { Name } from './syntax.ts';

const MAX_NAME_LENGTH = 1000;

/** For each `each` around a name, outermost first: its row, where that is a row of a known list. */
export type Rows = readonly (Selection | undefined)[];

/** What a formula is given when it runs. */
export interface Frame {
  values: readonly (Json | undefined)[];
  context: RuleContext;
  /** The row that each `each` has reached, outermost first. */
  rows: unknown[];
  /** Of the innermost of those. */
  rowNumber?: number;
  choice: unknown;
}

export interface Resolved {
  read(this: void, frame: Frame): unknown;
  target?: Target;
  /** Which `each` its path starts from. */
  loop?: number;
}

function pick(value: unknown, keys: readonly string[]): unknown {
  const at = keys.indexOf(EVERY_ROW);
  if (at < 0) return valueAt(value, keys);
  const [rows, rest] = [valueAt(value, keys.slice(0, at)), keys.slice(at + 1)];
  if (!isArray(rows)) return undefined;
  return rest.includes(EVERY_ROW)
    ? rows.flatMap((row) => pick(row, rest) ?? [])
    : rows.map((row) => pick(row, rest) ?? null);
}

/** The row that `each` reaches in what a name leads to. One of several picked choices stands as its field. */
export function rowOf(target: Target | undefined): Selection | undefined {
  if (!target?.isField) return undefined;
  const { selection, keys } = target;
  if (selection.field.kind === 'list') return follow(selection, ['0'])?.selection;
  return keys.includes(EVERY_ROW) || (choiceRows(selection.field).size > 0 && !matrixRows(selection.field))
    ? selection
    : undefined;
}

/** Whether a name leads to a list in each row of another, which `each` takes as one. */
export const isNestedList = (target: Target | undefined): boolean | undefined =>
  target?.isField && target.selection.field.kind === 'list' && target.keys.includes(EVERY_ROW);

/** Finds what a name stands for, and adds the field that it reads to `inputs`. */
export function resolve(name: Name, rows: Rows, place: RulePlace, inputs: RuleInput[]): Resolved {
  const written = name.steps.map((step) => step.name).join('.');
  if (written.length > MAX_NAME_LENGTH) throw mistakeAt(name, `has a name of more than ${MAX_NAME_LENGTH} characters`);
  const path = written.split('.');
  const keyword = name.steps[0]?.isBraced ? '' : path[0]?.toLowerCase();
  const rest = path.slice(1);

  const inRow = (index: number, target: Target | undefined): Resolved => ({
    target,
    loop: index,
    read: (frame) => pick(frame.rows[index], target?.keys ?? rest),
  });
  function inForm(input: RuleInput, target: Target): Resolved {
    const index = inputs.push(input) - 1;
    return { target, read: (frame) => pick(frame.values[index], target.keys) };
  }

  const innermost = rows.length - 1;
  const row = rows[innermost];
  if (keyword === 'choice' && place.property === 'choicesWhen')
    return { read: (frame) => choiceAt(frame.choice, rest) };
  if (keyword === 'this') {
    // A row that is a plain value has no other name.
    if (rows.length > 0 && row?.field.kind !== 'object') return inRow(innermost, row && follow(row, rest));
    if (!place.own) throw mistakeAt(name, 'uses “this” where there is no value');
    const selection = select(place.own);
    const target = follow(selection, rest, true);
    if (target) return inForm({ up: undefined, selection }, target);
  } else {
    for (const [index, outer] of [...rows.entries()].toReversed()) {
      const target = outer?.field.kind === 'object' && follow(outer, path, true);
      if (target) return inRow(index, target);
    }
    const found = findField(place.around, path, true);
    if (found) return inForm(...found);
  }
  const { advisor, own, around } = place;
  const meant =
    keyword === 'this'
      ? advisor?.nearestPath(rest, [own])
      : advisor?.nearestPath(
          path,
          rows.map((outer) => outer?.field),
          around,
        );
  throw mistakeAt(name, `names “${written}”, which is not a known field`, didYouMean(meant));
}
