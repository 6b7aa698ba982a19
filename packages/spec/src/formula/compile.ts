import { didYouMean } from '../advice/advisor.ts';
import { isArray } from '../json/value.ts';
import { columnOf, mapPicked, matrixRows } from '../logic/columns.ts';
import { chargeBudget } from '../logic/json-logic.ts';
import { EVERY_ROW, follow, itemOf, type Target } from '../logic/names.ts';
import { isTruthy, type Rule, type RuleInput, type RulePlace } from '../logic/rule.ts';
import type { DataField } from '../tree.ts';
import { UNITS } from './calendar.ts';
import { type Definition, FUNCTIONS } from './functions.ts';
import { UNIT_MS } from './moments.ts';
import { applyOperator, finite } from './operators.ts';
import { mistakeAt } from './parse.ts';
import { prepareLookup, prepareMatches } from './prepared.ts';
import { type Frame, isNestedList, resolve, rowOf, type Rows } from './resolve.ts';
import type { Call, Chain, Formula, Name } from './syntax.ts';

interface Compiled {
  run(this: void, frame: Frame): unknown;
  /** Set for a name. */
  target?: Target;
}

const NAMES = Object.keys(FUNCTIONS);
/** These ask only which rows there are, so a row may use them on its own list. */
const COUNTS_ROWS = ['each', 'count', 'length', 'empty'];
/** These take a matrix as the list of its rows' answers. */
export const TAKES_MATRIX = ['sum', 'avg', 'min', 'max', 'count'];

const fieldOf = ({ target }: Compiled): DataField | undefined =>
  target?.isField ? itemOf(target.selection.field) : undefined;

const holdsMoment = (field: DataField): boolean => field.kind === 'value' && field.fieldType.display === 'time';

function checkMatrixRow(name: Name, { selection, keys }: Target, { advisor }: RulePlace): void {
  const [rows, written = ''] = [matrixRows(selection.field), keys.at(-1)];
  if (rows?.includes(written) === false)
    throw mistakeAt(name, `names “${written}”, which is not a row`, didYouMean(advisor?.nearest(written, rows)));
}

/** A function's own spelling. */
export const functionNamed = ({ name }: Call): string | undefined =>
  NAMES.find((known) => known.toLowerCase() === name.toLowerCase());

function findFunction(call: Call, { advisor }: RulePlace): [string, Definition] {
  const [meant = '', shown] = [functionNamed(call), call.name.slice(0, 40)];
  const definition = FUNCTIONS[meant];
  if (!definition)
    throw mistakeAt(call, `uses “${shown}”, which is not a function`, didYouMean(advisor?.nearest(shown, NAMES)));
  const [fewest, most] = definition;
  const { length } = call.args;
  if (length < fewest || length > most) {
    const wanted = fewest === most ? most : `${fewest} or ${most === Infinity ? 'more' : most}`;
    throw mistakeAt(call, `gives “${meant}” ${length} value${length === 1 ? '' : 's'}, but it takes ${wanted}`);
  }
  const unit = meant.startsWith('date') && call.args[2];
  if (unit && unit.kind === 'literal' && !UNITS.includes(unit.value) && !UNIT_MS.has(unit.value)) {
    throw mistakeAt(unit, "needs 'seconds', 'minutes', 'hours', 'days', 'months' or 'years' as the unit");
  }
  return [meant, definition];
}

/** Turns a formula into a rule that knows what it reads. Throws a `RuleError`. */
export function compileFormula(formula: Formula, place: RulePlace): Rule {
  const inputs: RuleInput[] = [];
  let readsRowNumber = false;

  function chain({ first, rest }: Chain, rows: Rows): Compiled['run'] {
    const head = compile(first, rows);
    const tail = rest.map(([operator, operand]) => {
      const right = compile(operand, rows);
      const fields = [head, right].flatMap((side) => fieldOf(side) ?? []);
      // Text or a choice that only looks like a date equals nothing but itself.
      const isText = /^(?:!?=|in)$/.test(operator) && fields.length > 0 && !fields.some(holdsMoment);
      return [operator, right.run, isText] as const;
    });
    return (frame) =>
      tail.reduce((left, [operator, right, isText]) => {
        if (operator === 'and') return isTruthy(left) && isTruthy(right(frame));
        if (operator === 'or') return isTruthy(left) || isTruthy(right(frame));
        return applyOperator(operator, left, right(frame), isText ? undefined : frame.context.clock);
      }, head.run(frame));
  }

  function each([source, body]: [Formula, Formula], rows: Rows): Compiled['run'] {
    const { run, target } = compile(source, rows, true);
    const isNested = isNestedList(target);
    const perRow = compile(body, [...rows, rowOf(target)]).run;
    return (frame) => {
      const list = run(frame);
      const entries = isNested && isArray(list) ? list.flatMap((inner) => inner ?? []) : list;
      return (isArray(entries) ? entries : []).map(
        (entry, index) => perRow({ ...frame, rows: [...frame.rows, entry], rowNumber: index + 1 }) ?? null,
      );
    };
  }

  function call(node: Call, rows: Rows): Compiled['run'] {
    const [name, [, , plain]] = findFunction(node, place);
    if (name === 'each') return each(node.args as [Formula, Formula], rows);
    if (name === 'rowNumber') {
      readsRowNumber ||= rows.length === 0;
      return (frame) => frame.rowNumber ?? frame.values[inputs.length];
    }
    const args = node.args.map((arg) => compile(arg, rows, COUNTS_ROWS.includes(name)));
    if (name === 'if') return (frame) => args[isTruthy(args[0]?.run(frame)) ? 1 : 2]?.run(frame);
    const run = plain ?? (name === 'lookup' ? prepareLookup : prepareMatches)(node, place);
    const fields = args.map(fieldOf);
    const runs = args.map((arg, at): Compiled['run'] =>
      TAKES_MATRIX.includes(name) && matrixRows(fields[at])
        ? (frame) => mapPicked(arg.run(frame), (picked) => picked)
        : arg.run,
    );
    return (frame) =>
      finite(
        run(
          runs.map((arg) => arg(frame)),
          frame.context,
          fields,
        ),
      );
  }

  function build(node: Formula, rows: Rows, countsRows: boolean): Compiled {
    if (node.kind === 'literal') return { run: () => node.value };
    if (node.kind === 'chain') return { run: chain(node, rows) };
    if (node.kind === 'call') return { run: call(node, rows) };
    if (node.kind === 'list') {
      const items = node.items.map((item) => compile(item, rows));
      return { run: (frame) => items.map(({ run }) => run(frame) ?? null) };
    }
    if (node.kind === 'prefix') {
      const { run } = compile(node.operand, rows);
      return {
        run: (frame) => (node.operator === 'not' ? !isTruthy(run(frame)) : applyOperator('-', 0, run(frame))),
      };
    }
    const { read, target } = resolve(node, rows, place, inputs);
    if (target) place.checkName?.(node, target);
    if (target && !target.isField) {
      const column = columnOf(target.selection.field, target.keys.at(-1) ?? '', place.meter);
      // `read` then stops at the answer.
      if (column && target.keys.pop() !== undefined) return { run: (frame) => column(read(frame)) };
      checkMatrixRow(node, target, place);
    }
    if (target?.isField) {
      const { field } = target.selection;
      if (countsRows && field.kind === 'list' && field.item.kind === 'object') follow(target.selection, ['0']);
      else target.selection.isWhole = true;
    }
    return { run: read, target };
  }

  /** Every result is paid for by its size, since the work of whatever takes it grows with that. */
  function compile(node: Formula, rows: Rows, countsRows = false): Compiled {
    place.meter.spend(1);
    const { run, target } = build(node, rows, countsRows);
    return {
      target,
      run(frame) {
        const value = run(frame);
        chargeBudget(value, frame.context);
        return value;
      },
    };
  }

  const root = compile(formula, []);
  place.advisor?.checkFormula(formula, place);
  const { target } = root;
  return {
    inputs,
    readsRowNumber,
    named: target?.isField ? { field: target.selection.field, isSpread: target.keys.includes(EVERY_ROW) } : undefined,
    evaluate: (values, context, choice) => root.run({ values, context, choice, rows: [] }),
  };
}
