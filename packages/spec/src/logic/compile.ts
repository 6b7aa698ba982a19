import { didYouMean } from '../advice/advisor.ts';
import { isArray, isRecord } from '../json/value.ts';
import { ARITHMETIC } from './decimal.ts';
import { applyLogic, hooked, chargeBudget, valueAt } from './json-logic.ts';
import { findField, follow, type Target } from './names.ts';
import {
  choiceAt,
  Condition,
  type Meter,
  type Rule,
  RuleError,
  type RuleInput,
  type RulePlace,
  select,
  type Selection,
} from './rule.ts';

const PLAIN = new Set('if ?: and or ! !! == === != !== > >= < <= min max in cat substr merge'.split(' '));
export const LOOPS = new Set(['map', 'filter', 'reduce', 'all', 'none', 'some']);
const MAX_NAME_LENGTH = 1000;

/** JsonLogic's own conversions, around decimal arithmetic. */
function calculate(operator: keyof typeof ARITHMETIC, values: unknown[]): unknown {
  const operation = ARITHMETIC[operator];
  const [first, second] = values;
  const step = (left: unknown, right: unknown): number =>
    operation(parseFloat(String(left)), parseFloat(String(right)));
  if (operator === '+') return values.reduce(step, 0);
  if (operator === '*') return values.reduce(step);
  return operator === '-' && second === undefined ? -Number(first) : operation(Number(first), Number(second));
}

/** The entry that a loop has reached. `row` is set where it is a row of a known list. */
interface Loop {
  row: Selection | undefined;
  isReduce: boolean;
}

/** Lets a loop learn which list it runs over, and so read only those parts of the rows that it names. */
interface Subject {
  list?: Selection;
}

/** Where a `var` leads. Without an input, it starts from the loop's entry. Throws a `RuleError`. */
export function findVariable(
  name: string,
  loop: Loop | undefined,
  { around, own, property, advisor }: RulePlace,
): [RuleInput | undefined, Partial<Target> & Pick<Target, 'keys'>] {
  const path = name === '' ? [] : name.split('.');
  if (loop) {
    const head = loop.isReduce ? path.slice(0, 1) : [];
    const isEntry = !loop.isReduce || head[0] === 'current';
    if (isEntry ? !loop.row : head[0] === 'accumulator') return [undefined, { keys: path }];
    const isPlainRow = loop.row?.field.kind === 'value' && !loop.isReduce && findField(around, path);
    const target = isEntry && loop.row && !isPlainRow && follow(loop.row, path.slice(head.length));
    if (target) return [undefined, { ...target, keys: [...head, ...target.keys] }];
  }
  if (name === '' && own && property === 'checks') {
    const selection = select(own);
    return [
      { up: undefined, selection },
      { keys: [], selection, isField: true },
    ];
  }
  const found = findField(around, path);
  if (found) return found;
  const advice = didYouMean(advisor?.nearest(name, around.scope.members.keys()));
  throw new RuleError(`names “${name}”, which is not a known field${advice && `. ${advice}`}`);
}

class Compiler {
  readonly inputs: RuleInput[] = [];
  /** The cost of running everything compiled so far, once. */
  size = 0;
  readonly #place: RulePlace;
  readonly #meter: Meter = {
    spend: (steps) => {
      this.size += steps;
      this.#place.meter.spend(steps);
    },
  };

  constructor(place: RulePlace) {
    this.#place = place;
  }

  variable(written: unknown, fallback: unknown, loop: Loop | undefined, subject?: Subject): unknown {
    const name = typeof written === 'number' ? String(written) : (written ?? '');
    if (typeof name !== 'string' || name.length > MAX_NAME_LENGTH) {
      throw new RuleError('must name each field with plain text, so that it is known which fields it reads');
    }
    const [head, ...rest] = name.split('.');
    if (head === 'choice' && this.#place.property === 'choicesWhen') {
      return hooked(({ choice, meter }, _item, [otherwise = null]) => {
        const value = choiceAt(choice, rest) ?? otherwise;
        chargeBudget(value, meter);
        return value;
      }, fallback);
    }
    const [start, { keys, selection, isField }] = findVariable(name, loop, this.#place);
    const input = start ? this.inputs.push(start) - 1 : -1;
    if (subject && isField && selection?.field.kind === 'list') subject.list = selection;
    else if (selection && isField) selection.isWhole = true;
    return hooked(({ values, meter }, item, [otherwise = null]) => {
      const value = valueAt(input < 0 ? item : values[input], keys) ?? otherwise;
      chargeBudget(value, meter);
      return value;
    }, fallback);
  }

  missing(names: unknown, needed: unknown, loop: Loop | undefined): unknown {
    const list = isArray(names) ? names : [names];
    return hooked(
      (_evaluation, _item, [enough, ...values]) => {
        const absent = list.filter((_name, index) => values[index] === null || values[index] === '');
        return list.length - absent.length >= Number(enough) ? [] : absent;
      },
      needed,
      ...list.map((name) => this.variable(name, null, loop)),
    );
  }

  loop(operator: string, operands: unknown[], outer: Loop | undefined, depth: number, subject?: Subject): unknown {
    const source: Subject = {};
    const entries = this.compile(operands[0], outer, depth, source);
    const { list } = source;
    const row = list && follow(list, ['0'])?.selection;
    // A filter hands its rows on: to the loop around it, or whole.
    if (operator === 'filter' && subject) subject.list = list;
    else if (operator === 'filter' && row) row.isWhole = true;

    const before = this.size;
    const body = this.compile(operands[1], { row, isReduce: operator === 'reduce' }, depth);
    const cost = this.size - before;
    const paid = hooked(({ meter }, _item, [result]) => (meter.spend(cost), result), body);
    return { [operator]: [entries, paid, this.compile(operands[2], outer, depth)] };
  }

  compile(logic: unknown, loop: Loop | undefined, depth: number, subject?: Subject): unknown {
    if (depth > this.#place.maxDepth) throw new RuleError(`is nested more than ${this.#place.maxDepth} levels deep`);
    this.#meter.spend(1);
    const each = (parts: unknown[]): unknown[] => parts.map((part) => this.compile(part, loop, depth + 1));
    if (isArray(logic)) return each(logic);
    const [operator, ...others] = isRecord(logic) ? Object.keys(logic) : [];
    if (!isRecord(logic) || operator === undefined || others.length > 0) {
      if (depth === 0 && others.length > 0) throw new RuleError('must have one operator. Join several with "and"');
      chargeBudget(logic, this.#meter);
      return logic ?? null;
    }

    const written = logic[operator];
    const operands = isArray(written) ? written : [written];
    const [first, second] = operands;
    if (PLAIN.has(operator)) return { [operator]: each(operands) };
    if (Object.hasOwn(ARITHMETIC, operator)) {
      return hooked(
        (_evaluation, _item, values) => calculate(operator as keyof typeof ARITHMETIC, values),
        ...each(operands),
      );
    }
    if (LOOPS.has(operator)) return this.loop(operator, operands, loop, depth + 1, subject);
    if (operator === 'var') return this.variable(first, each([second])[0], loop, subject);
    if (operator === 'log') return each([first])[0];
    chargeBudget(operands, this.#meter);
    if (operator === 'missing') return this.missing(isArray(first) ? first : operands, Infinity, loop);
    if (operator === 'missing_some') return this.missing(second, each([first])[0], loop);
    throw new RuleError(`uses “${operator.slice(0, 40)}”, which is not a JsonLogic operator`);
  }
}

/** Turns JsonLogic into a rule that knows what it reads. Throws a `RuleError`. */
export function compileRule(written: unknown, place: RulePlace): Rule {
  if (written instanceof Condition) {
    const members = written.names.flatMap((name) => place.around.scope.members.get(name) ?? []);
    const inputs = members.map((field) => ({ up: 0, selection: { ...select(field), isWhole: true } }));
    return { inputs, evaluate: written.test };
  }
  const compiler = new Compiler(place);
  const logic = compiler.compile(written, undefined, 0);
  const { inputs, size } = compiler;
  return {
    inputs,
    evaluate(values, meter, choice) {
      meter.spend(size);
      return applyLogic(logic, { values, meter, choice });
    },
  };
}
