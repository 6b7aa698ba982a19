// Finds a formula's kind, and warns of each part that can never work.
import { functionNamed, TAKES_MATRIX } from '../formula/compile.ts';
import { mistakeAt } from '../formula/parse.ts';
import { tableOf } from '../formula/prepared.ts';
import { isNestedList, resolve, rowOf, type Rows } from '../formula/resolve.ts';
import type { Call, Chain, Formula, Name } from '../formula/syntax.ts';
import { choiceRows, columnOf, matrixRows } from '../logic/columns.ts';
import { ARITHMETIC } from '../logic/decimal.ts';
import { EVERY_ROW, itemOf, type Target } from '../logic/names.ts';
import type { RuleError, RulePlace } from '../logic/rule.ts';
import type { DataField } from '../tree.ts';
import { didYouMean } from './advisor.ts';
import { areAlike, checkComparison } from './comparisons.ts';
import { blankDateCall, doubtfulPattern } from './date-calls.ts';
import {
  entryOf,
  inWords,
  isList,
  type Kind,
  kindOfField,
  kindOfValue,
  kindsOfColumns,
  schemaOf,
  unite,
} from './kinds.ts';
import { nearest } from './nearest.ts';
import { LIST, NUMBER, SIGNATURES, signatureWithUnit, type Wanted } from './signatures.ts';
import { columnsOf, type Part, towardsNumber } from './ways-out.ts';

/** The `each`es around a part: their rows, and the kind of the innermost one's entries. */
interface Loops {
  rows: Rows;
  entry?: Kind;
}

const literalOf = (node: Formula | undefined): unknown => (node?.kind === 'literal' ? node.value : undefined);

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
    if (choiceRows(field).size === 0) return 'unknown';
    const [columns, rows, before = ''] = [columnsOf(field), matrixRows(field), node.steps.at(-2)?.name];
    if (columnOf(field, last, this.#place.meter)) {
      const cell = last === 'label' ? 'text' : (columns.get(last) ?? 'unknown');
      const isPart = rows ? rows.includes(before) : /^\d+$/.test(before);
      if (
        !isPart &&
        !isOnePick &&
        field.name &&
        before.toLowerCase() !== 'this' &&
        !`.${field.name}`.endsWith(`.${before}`)
      )
        this.warn(mistakeAt(node, `names “${before}”, which is not a part of “${field.name}”`));
      return isPart || isOnePick || (!rows && !isList(kindOfField(field))) ? cell : { list: cell };
    }
    if (rows) return columns.get('value') ?? 'unknown';
    if (!/^(?:\d+|length)$/.test(last))
      this.warn(mistakeAt(node, `names “${last}”, which no choice has`, didYouMean(nearest(last, columns.keys()))));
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
      field: isField || matrixRows(field)?.includes(keys.at(-1) ?? '') ? itemOf(field) : undefined,
    };
  }

  chain(node: Chain, loops: Loops): Kind {
    const first = this.part(node.first, loops);
    const rest = node.rest.map(([, operand]) => this.part(operand, loops));
    const operator = node.rest[0]?.[0] ?? '';
    const [second] = rest;
    if (Object.hasOwn(ARITHMETIC, operator)) {
      const wrong = [first, ...rest].find(({ kind }) => kind !== 'number' && kind !== 'unknown');
      if (wrong) this.demand(wrong, NUMBER);
      return 'number';
    }
    if (operator === 'and' || operator === 'or') {
      // `a = 'x' or 'y'`
      const text = rest.find((part) => part.node.kind === 'literal' && part.kind === 'text');
      const advice = "To compare with several, use … in ['a', 'b']";
      if (text) this.#place.warn('doubtful_rule', mistakeAt(text.node, `has only text after “${operator}”`, advice));
    } else if (second) for (const warning of checkComparison(operator, first, second)) this.#place.warn(...warning);
    return 'boolean';
  }

  each([source, body]: [Formula, Formula], loops: Loops): Kind {
    const list: Part & { target?: Target } =
      source.kind === 'name' ? this.name(source, loops) : this.part(source, loops);
    this.demand(list, LIST);
    const { target } = list;
    const inner = (kind: Kind): Kind => (isList(kind) ? kind.list : 'unknown');
    const entry = isNestedList(target) ? inner(inner(list.kind)) : inner(list.kind);
    return { list: this.part(body, { rows: [...loops.rows, rowOf(target)], entry }).kind };
  }

  lookup(node: Call, args: Part[]): Kind {
    // By the call, since a definition's own objects may change between readings.
    const columns = kindsOfColumns(node, tableOf(node, this.#place));
    const [key = 'unknown', result = 'unknown'] = [node.args[1], node.args[3]].map((arg) => {
      const name = String(literalOf(arg));
      const advice = columns.has(name) ? '' : didYouMean(nearest(name, columns.keys()));
      if (arg && columns.size > 0 && !columns.has(name))
        this.warn(mistakeAt(arg, `names “${name}”, which no row of the table has`, advice));
      return columns.get(name);
    });
    const [, , value] = args;
    if (value && !areAlike(key, value.kind))
      this.warn(
        mistakeAt(
          value.node,
          `looks for ${inWords(value.kind)} where each row has ${inWords(key)}`,
          isList(value.kind) ? 'Use each(…)' : '',
        ),
      );
    return result;
  }

  call(node: Call, loops: Loops): Kind {
    const name = functionNamed(node) ?? '';
    if (name === 'each') return this.each(node.args as [Formula, Formula], loops);
    const args = node.args.map((arg): Part => {
      const part = this.part(arg, loops);
      const isMatrix =
        TAKES_MATRIX.includes(name) && part.field && matrixRows(part.field) && entryOf(part.kind) === 'unknown';
      return isMatrix && part.field
        ? { ...part, kind: { list: columnsOf(part.field).get('value') ?? 'unknown' } }
        : part;
    });
    if (name === 'lookup') return this.lookup(node, args);
    const signature =
      name === 'dateDiff' || name === 'dateAdd'
        ? signatureWithUnit(name, literalOf(node.args[2]))
        : SIGNATURES.get(name);
    const { gives = 'unknown', wants = [], wantsEach } = signature ?? {};
    args.forEach((arg, index) => this.demand(arg, wantsEach ?? wants[index]));
    this.warn(blankDateCall(name, args));
    const doubt = name === 'formatDate' && doubtfulPattern(args);
    if (doubt) this.#place.warn('doubtful_rule', doubt);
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
  return areAlike(kind, wanted);
}

const divides = (node: Formula): boolean =>
  node.kind === 'chain' &&
  (node.rest.some(([operator, operand]) => operator === '/' || (['+', '-'].includes(operator) && divides(operand))) ||
    (['+', '-'].includes(node.rest[0]?.[0] ?? '') && divides(node.first)));

/** For a formula that has compiled. It gives its kind. */
export function checkFormula(formula: Formula, place: RulePlace): Kind {
  const checker = new Checker(place);
  const part = checker.part(formula, { rows: [] });
  if (place.property === 'rowsFrom') checker.demand(part, NUMBER);
  const field = place.property === 'compute' || place.property === 'defaultFrom' ? place.own : undefined;
  if (!field) return part.kind;
  const wanted = kindOfField(field);
  if (!canBecome(part.kind, wanted))
    checker.warn(
      mistakeAt(
        formula,
        `gives ${inWords(part.kind)}, which is never ${inWords(wanted)}`,
        wanted === 'number'
          ? towardsNumber(part)
          : `${wanted === 'text' ? 'Use concat(…), or change' : 'Change'} the field’s type`,
      ),
    );
  else if (schemaOf(field)?.type === 'integer' && field.properties.decimals === undefined && divides(formula)) {
    const advice = 'Say how to round it, with round(…), floor(…) or ceil(…)';
    place.warn('doubtful_rule', mistakeAt(formula, 'may give a fraction for a whole number', advice));
  }
  return part.kind;
}
