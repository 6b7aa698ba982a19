import { isArray, type Json } from '../json/value.ts';
import { chargeBudget } from '../logic/json-logic.ts';
import { EVERY_ROW, follow, itemOf, type Target } from '../logic/names.ts';
import { isTruthy, type Rule, type RuleContext, type RuleInput, type RulePlace } from '../logic/rule.ts';
import type { DataField } from '../tree.ts';
import { choicesOf } from '../types/traits.ts';
import { UNITS } from './calendar.ts';
import { type Definition, FUNCTIONS } from './functions.ts';
import { applyOperator, finite } from './operators.ts';
import { mistakeAt } from './parse.ts';
import { nearest, resolve, type Rows } from './resolve.ts';
import type { Call, Chain, Formula, Name } from './syntax.ts';

/** What a formula is given when it runs. */
export interface Frame {
  values: readonly (Json | undefined)[];
  context: RuleContext;
  /** The row that each `each` has reached, outermost first. */
  rows: unknown[];
  choice: unknown;
}

interface Compiled {
  run(this: void, frame: Frame): unknown;
  /** Set for a name. */
  target?: Target;
}

const NAMES = Object.keys(FUNCTIONS);
/** These ask only which rows there are, so a row may use them on its own list. */
const COUNTS_ROWS = ['each', 'count', 'length', 'empty'];

const fieldOf = ({ target }: Compiled): DataField | undefined =>
  target?.isField ? itemOf(target.selection.field) : undefined;

function checkMatrixRow(name: Name, { selection: { field }, keys }: Target): void {
  const rows =
    field.kind === 'value' ? field.fieldType.rows?.(field.options).map(({ value }) => String(value)) : undefined;
  const written = keys.at(-1) ?? '';
  if (!rows || rows.includes(written)) return;
  const meant = nearest(written, rows);
  throw mistakeAt(name, `names “${written}”, which is not a row`, meant && `Did you mean “${meant}”?`);
}

function findFunction(call: Call): [string, Definition] {
  const meant = nearest(call.name.slice(0, 40), NAMES) ?? '';
  const definition = FUNCTIONS[meant];
  if (!definition || meant.toLowerCase() !== call.name.toLowerCase()) {
    throw mistakeAt(
      call,
      `uses “${call.name.slice(0, 40)}”, which is not a function`,
      meant && `Did you mean “${meant}”?`,
    );
  }
  const [fewest, most] = definition;
  const { length } = call.args;
  if (length < fewest || length > most) {
    const wanted = fewest === most ? most : `${fewest} or ${most === Infinity ? 'more' : most}`;
    throw mistakeAt(call, `gives “${meant}” ${length} value${length === 1 ? '' : 's'}, but it takes ${wanted}`);
  }
  const unit = meant.startsWith('date') && call.args[2];
  if (unit && unit.kind === 'literal' && !UNITS.includes(unit.value)) {
    throw mistakeAt(unit, "needs 'days', 'months' or 'years' as the unit");
  }
  return [meant, definition];
}

/** Turns a formula into a rule that knows what it reads. Throws a `RuleError`. */
export function compileFormula(formula: Formula, place: RulePlace): Rule {
  const inputs: RuleInput[] = [];

  function warnOfStrayChoices(named: Compiled, other: Formula): void {
    const field = fieldOf(named);
    const offered = field?.kind === 'value' && !field.properties.other ? choicesOf(field) : [];
    place.meter.spend(offered.length / 100);
    for (const item of other.kind === 'list' ? other.items : [other]) {
      if (item.kind !== 'literal' || offered.length === 0 || offered.some(({ value }) => value === item.value))
        continue;
      place.warn(
        mistakeAt(item, `compares with ${JSON.stringify(item.value)}, which is not one of the choices`).message,
      );
    }
  }

  function chain({ first, rest }: Chain, rows: Rows): Compiled['run'] {
    const head = compile(first, rows);
    const tail = rest.map(([operator, operand]) => {
      const compiled = compile(operand, rows);
      if (['=', '!=', 'in'].includes(operator)) {
        warnOfStrayChoices(head, operand);
        warnOfStrayChoices(compiled, first);
      }
      return [operator, compiled.run] as const;
    });
    return (frame) =>
      tail.reduce((left, [operator, right]) => {
        if (operator === 'and') return isTruthy(left) && isTruthy(right(frame));
        if (operator === 'or') return isTruthy(left) || isTruthy(right(frame));
        return applyOperator(operator, left, right(frame));
      }, head.run(frame));
  }

  function each([source, body]: [Formula, Formula], rows: Rows): Compiled['run'] {
    const { run, target } = compile(source, rows, true);
    const named = target?.isField ? target.selection : undefined;
    const isList = named?.field.kind === 'list';
    const isSpread = target?.keys.includes(EVERY_ROW);
    const row = isList ? follow(named, ['0'])?.selection : isSpread ? named : undefined;
    const perRow = compile(body, [...rows, row]).run;
    return (frame) => {
      const list = run(frame);
      const entries = isList && isSpread && isArray(list) ? list.flatMap((inner) => inner ?? []) : list;
      return (isArray(entries) ? entries : []).map(
        (entry) => perRow({ ...frame, rows: [...frame.rows, entry] }) ?? null,
      );
    };
  }

  function call(node: Call, rows: Rows): Compiled['run'] {
    const [name, [, , run]] = findFunction(node);
    if (name === 'each') return each(node.args as [Formula, Formula], rows);
    const args = node.args.map((arg) => compile(arg, rows, COUNTS_ROWS.includes(name)));
    if (!run) return (frame) => args[isTruthy(args[0]?.run(frame)) ? 1 : 2]?.run(frame);
    const fields = args.map(fieldOf);
    return (frame) =>
      finite(
        run(
          args.map((arg) => arg.run(frame)),
          frame.context.clock,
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
      return { run: (frame) => (node.operator === 'not' ? !isTruthy(run(frame)) : applyOperator('-', 0, run(frame))) };
    }
    const { read, target } = resolve(node, rows, place, inputs);
    if (target) place.checkName?.(node, target);
    if (target && !target.isField) checkMatrixRow(node, target);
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
  const { target } = root;
  return {
    inputs,
    named: target?.isField ? { field: target.selection.field, isSpread: target.keys.includes(EVERY_ROW) } : undefined,
    evaluate: (values, context, choice) => root.run({ values, context, choice, rows: [] }),
  };
}
