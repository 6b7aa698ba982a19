// Finds a formula's kind, and warns of each part that can never work.
import { functionNamed, TAKES_MATRIX } from '../formula/compile.ts';
import { mistakeAt } from '../formula/parse.ts';
import { tableOf } from '../formula/prepared.ts';
import { resolve, rowOf, type Rows } from '../formula/resolve.ts';
import type { Call, Chain, Formula, Name } from '../formula/syntax.ts';
import { getOwn, isRecord } from '../json/value.ts';
import { choiceRows, columnOf, matrixRows } from '../logic/columns.ts';
import { ARITHMETIC } from '../logic/decimal.ts';
import { EVERY_ROW, itemOf, type Target } from '../logic/names.ts';
import type { RuleError, RulePlace } from '../logic/rule.ts';
import type { DataField } from '../tree.ts';
import { didYouMean } from './advisor.ts';
import { checkComparison, type Part, shown, strayChoices } from './comparisons.ts';
import {
  entryOf,
  inWords,
  isList,
  isMoment,
  type Kind,
  kindOfField,
  kindOfValue,
  kindOfValues,
  schemaOf,
  unite,
} from './kinds.ts';
import { nearest } from './nearest.ts';
import { LIST, NUMBER, SIGNATURES, signatureWithUnit, type Wanted } from './signatures.ts';

/** The `each`es around a part: their rows, and the kind of the innermost one's entries. */
interface Loops {
  rows: Rows;
  entry?: Kind;
}

const literalOf = (node: Formula | undefined): unknown => (node?.kind === 'literal' ? node.value : undefined);
const keysOf = (rows: Iterable<object>): string[] => [...new Set(Array.from(rows, Object.keys).flat())];

function towardsNumber(part: Part): string {
  const rows = part.field ? [...choiceRows(part.field).values()] : [];
  const column = keysOf(rows).find((key) => rows.some((row) => typeof row[key] === 'number'));
  if (column) return `Use a column such as ${shown(part)}.${column}, or number(…)`;
  if (isList(part.kind) && entryOf(part.kind) === 'number') return 'Use sum(…), or each(…)';
  if (isMoment(entryOf(part.kind))) return 'Use dateDiff(…) or dateAdd(…)';
  if (part.kind === 'boolean') return `Use if(${shown(part)}, 1, 0)`;
  return isList(part.kind) ? 'Use count(…), or each(…)' : 'Use number(…), or concat(…) to join text';
}

class Checker {
  readonly #place: RulePlace;

  constructor(place: RulePlace) {
    this.#place = place;
  }

  warn(mistake: RuleError | undefined): void {
    if (mistake) this.#place.warn('wrong_kind', mistake);
  }

  demand(part: Part, wanted: Wanted | undefined): void {
    if (!wanted || part.kind === 'unknown' || wanted.takes(part.kind)) return;
    const advice = wanted.words.includes('number') ? towardsNumber(part) : '';
    this.warn(
      mistakeAt(
        part.node,
        `needs ${wanted.words}, and is given ${inWords(isList(part.kind) && wanted.takes({ list: 'unknown' }) ? entryOf(part.kind) : part.kind)}`,
        advice,
      ),
    );
  }

  /** What a path finds inside one field's value. */
  inside(node: Name, field: DataField, last: string, isOnePick: boolean): Kind {
    const rows = choiceRows(field);
    if (rows.size === 0) return 'unknown';
    if (columnOf(field, last)) {
      const cell = last === 'label' ? 'text' : kindOfValues(Array.from(rows.values(), (row) => getOwn(row, last)));
      const before = node.steps.at(-2)?.name ?? '';
      const isOne = matrixRows(field)
        ? matrixRows(field)?.includes(before)
        : /^\d+$/.test(before) || !isList(kindOfField(field));
      return isOne || isOnePick ? cell : { list: cell };
    }
    if (matrixRows(field)) return kindOfValues([...rows.keys()]);
    if (!/^(?:\d+|length)$/.test(last))
      this.warn(
        mistakeAt(node, `names “${last}”, which no choice has`, didYouMean(nearest(last, keysOf(rows.values())))),
      );
    return 'unknown';
  }

  name(node: Name, { rows, entry }: Loops): Part & { target?: Target } {
    const { target } = resolve(node, rows, this.#place, []);
    const [first] = node.steps;
    const isEntry =
      first?.name.toLowerCase() === 'this' &&
      !first.isBraced &&
      rows.length > 0 &&
      rows.at(-1)?.field.kind !== 'object';
    if (!target) return { node, kind: isEntry && node.steps.length === 1 ? (entry ?? 'unknown') : 'unknown' };
    const {
      selection: { field },
      keys,
      isField,
    } = target;
    const isCount = field.kind === 'list' && !isField;
    const own = isCount
      ? 'number'
      : !isField
        ? this.inside(node, field, keys.at(-1) ?? '', isEntry && !isList(entry ?? 'unknown'))
        : isEntry && keys.length === 0
          ? (entry ?? 'unknown')
          : kindOfField(field);
    return {
      node,
      target,
      kind: keys.includes(EVERY_ROW) ? { list: own } : own,
      field: isField ? itemOf(field) : undefined,
    };
  }

  chain(node: Chain, loops: Loops): Kind {
    const first = this.part(node.first, loops);
    const rest = node.rest.map(([, operand]) => this.part(operand, loops));
    const [[operator = ''] = []] = node.rest;
    const [second] = rest;
    if (Object.hasOwn(ARITHMETIC, operator)) {
      const wrong = [first, ...rest].find(({ kind }) => kind !== 'number' && kind !== 'unknown');
      if (wrong) this.demand(wrong, NUMBER);
      return 'number';
    }
    if (operator === 'and' || operator === 'or' || !second) return 'boolean';
    const strays = ['=', '!=', 'in'].includes(operator)
      ? [...strayChoices(first, second), ...strayChoices(second, first)]
      : [];
    for (const stray of strays) this.#place.warn('not_choice', stray);
    if (strays.length === 0) this.warn(checkComparison(operator, first, second));
    return 'boolean';
  }

  each([source, body]: [Formula, Formula], loops: Loops): Kind {
    const list: Part & { target?: Target } =
      source.kind === 'name' ? this.name(source, loops) : this.part(source, loops);
    this.demand(list, LIST);
    const { target } = list;
    const isNested = target?.isField && target.selection.field.kind === 'list' && target.keys.includes(EVERY_ROW);
    const inner = (kind: Kind): Kind => (isList(kind) ? kind.list : 'unknown');
    const entry = isNested ? inner(inner(list.kind)) : inner(list.kind);
    return { list: this.part(body, { rows: [...loops.rows, rowOf(target)], entry }).kind };
  }

  lookup(node: Call, args: Part[]): Kind {
    const rows = tableOf(node, this.#place).filter(isRecord);
    const [key = 'unknown', result = 'unknown'] = [node.args[1], node.args[3]].map((arg) => {
      const name = String(literalOf(arg));
      if (arg && rows.length > 0 && !rows.some((row) => Object.hasOwn(row, name)))
        this.warn(
          mistakeAt(arg, `names “${name}”, which no row of the table has`, didYouMean(nearest(name, keysOf(rows)))),
        );
      return kindOfValues(rows.map((row) => getOwn(row, name)));
    });
    const [, column, value] = args;
    if (column && value)
      this.warn(checkComparison('=', { node: { ...column.node, kind: 'list', items: [] }, kind: key }, value));
    return result;
  }

  call(node: Call, loops: Loops): Kind {
    const name = functionNamed(node) ?? '';
    if (name === 'each') return this.each(node.args as [Formula, Formula], loops);
    const args = node.args.map((arg): Part => {
      const part = this.part(arg, loops);
      const isMatrix = TAKES_MATRIX.includes(name) && part.field && matrixRows(part.field);
      return isMatrix && part.field
        ? { ...part, kind: { list: kindOfValues([...choiceRows(part.field).keys()]) } }
        : part;
    });
    if (name === 'lookup') return this.lookup(node, args);
    const signature =
      name === 'dateDiff' || name === 'dateAdd'
        ? signatureWithUnit(name, literalOf(node.args[2]))
        : SIGNATURES.get(name);
    const { gives = 'unknown', wants = [], wantsEach } = signature ?? {};
    args.forEach((arg, index) => this.demand(arg, wantsEach ?? wants[index]));
    return typeof gives === 'function' ? gives(args.map(({ kind }) => kind)) : gives;
  }

  part(node: Formula, loops: Loops): Part {
    if (node.kind === 'name') return this.name(node, loops);
    if (node.kind === 'literal') return { node, kind: kindOfValue(node.value) };
    if (node.kind === 'chain') return { node, kind: this.chain(node, loops) };
    if (node.kind === 'call') return { node, kind: this.call(node, loops) };
    if (node.kind === 'list')
      return { node, kind: { list: unite(node.items.map((item) => this.part(item, loops).kind)) } };
    const operand = this.part(node.operand, loops);
    if (node.operator !== 'not') this.demand(operand, NUMBER);
    return { node, kind: node.operator === 'not' ? 'boolean' : 'number' };
  }
}

/** Text may be read as anything, so it is never at fault. */
function canBecome(kind: Kind, wanted: Kind): boolean {
  if (kind === 'unknown' || kind === 'text' || wanted === 'unknown' || isList(wanted)) return true;
  if (isList(kind)) return false;
  if (wanted === 'text' || (wanted === 'boolean' && kind === 'number')) return true;
  return kind === wanted || (isMoment(kind) && isMoment(wanted) && kind !== 'time' && wanted !== 'time');
}

const divides = (node: Formula): boolean =>
  node.kind === 'chain' &&
  (node.rest.some(([operator, operand]) => operator === '/' || (['+', '-'].includes(operator) && divides(operand))) ||
    (['+', '-'].includes(node.rest[0]?.[0] ?? '') && divides(node.first)));

/** For a formula that has compiled. It gives its kind. */
export function checkFormula(formula: Formula, place: RulePlace): Kind {
  const checker = new Checker(place);
  const part = checker.part(formula, { rows: [] });
  const field = place.computes ? place.own : undefined;
  if (!field) return part.kind;
  const wanted = kindOfField(field);
  if (!canBecome(part.kind, wanted))
    checker.warn(
      mistakeAt(
        formula,
        `gives ${inWords(part.kind)}, which is never ${inWords(wanted)}`,
        wanted === 'number' ? towardsNumber(part) : 'Change the field’s type',
      ),
    );
  else if (schemaOf(field)?.type === 'integer' && divides(formula))
    checker.warn(
      mistakeAt(formula, 'may give a fraction, which is rounded', 'Say how, with round(…), floor(…) or ceil(…)'),
    );
  return part.kind;
}
