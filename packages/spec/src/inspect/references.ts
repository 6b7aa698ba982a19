// Reads a formula or JsonLogic down to its names, and the values that they are compared with.
import { fromText, NOT_JSON } from '../definition/from-text.ts';
import { findFormulas, type Formula, parseFormula } from '../formula.ts';
import { isArray, isRecord } from '../json/value.ts';
import { LOOPS } from '../logic/compile.ts';
import type { Path } from '../tree.ts';
import { type NameContext, contextOf, type Loop, loopOver, type Resolution, resolveName } from './names.ts';
import type { Outline } from './outline.ts';
import { type RuleSite, ruleSitesOf } from './rule-sites.ts';

/** A name in a rule. */
export interface NameMention {
  name: string;
  context: NameContext;
  meaning: Resolution;
  /** Its place: in a formula's text, or down a path in JsonLogic. */
  place: Extract<Formula, { kind: 'name' }> | Path;
}

/** A value that is written out in a rule. */
export interface ValueMention {
  value: unknown;
  place: Extract<Formula, { kind: 'literal' }> | Path;
}

export type Mention = NameMention | ValueMention;

/** A rule, and what it mentions. */
export interface WrittenRule {
  site: RuleSite;
  names: NameMention[];
  /** For each test of equality or membership, what its sides may be. */
  comparisons: Mention[][];
  /** What the rule may give as it stands, with no calculation. */
  results: Mention[];
}

const EQUALITIES = ['=', '==', '===', '!=', '!==', 'in'];

const inside = (context: NameContext, loop: Loop): NameContext => ({ ...context, loops: [...context.loops, loop] });

/** Gives what the formula may result in. */
function readFormula(node: Formula, context: NameContext, reading: Omit<WrittenRule, 'site'>): Mention[] {
  const read = (part: Formula): Mention[] => readFormula(part, context, reading);
  if (node.kind === 'literal') return [{ value: node.value, place: node }];
  if (node.kind === 'list') return node.items.flatMap(read);
  if (node.kind === 'name') {
    const name = node.steps.map((step) => step.name).join('.');
    const mention = { name, context, meaning: resolveName(context, name, node.steps[0]?.isBraced), place: node };
    reading.names.push(mention);
    return [mention];
  }
  if (node.kind === 'prefix') {
    const { operand } = node;
    const isNegative = node.operator === '-' && operand.kind === 'literal' && typeof operand.value === 'number';
    if (isNegative) return [{ value: -Number(operand.value), place: { ...operand, start: node.start, end: node.end } }];
    read(operand);
    return [];
  }
  if (node.kind === 'chain') {
    const sides = [node.first, ...node.rest.map(([, operand]) => operand)].flatMap(read);
    if (EQUALITIES.includes(node.rest[0]?.[0] ?? '')) reading.comparisons.push(sides);
    return [];
  }
  const name = node.name.toLowerCase();
  const [source, body] = node.args;
  if (name === 'each' && source && body) {
    const [list] = read(source);
    const loop = source.kind === 'name' && list && 'name' in list ? loopOver(list.meaning) : {};
    return readFormula(body, inside(context, loop), reading);
  }
  const args = node.args.map(read);
  if (name === 'contains') reading.comparisons.push(args.flat());
  return name === 'if' ? args.slice(1).flat() : name === 'coalesce' ? args.flat() : [];
}

/** The names in a formula that stands on its own. */
export function namesIn(formula: Formula, context: NameContext): NameMention[] {
  const reading = { names: [], comparisons: [], results: [] };
  readFormula(formula, context, reading);
  return reading.names;
}

function operatorOf(logic: unknown): string | undefined {
  const keys = isRecord(logic) ? Object.keys(logic) : [];
  return keys.length === 1 ? keys[0] : undefined;
}

/** A loop knows its rows only where it runs over a field, or over a filter of one. */
function namesList(logic: unknown): boolean {
  const operator = operatorOf(logic);
  return operator === 'var' || (operator === 'filter' && isRecord(logic) && namesList([logic.filter].flat()[0]));
}

function readLogic(logic: unknown, at: Path, context: NameContext, reading: WrittenRule): Mention[] {
  if (at.length > 400) return [];
  if (isArray(logic)) return logic.flatMap((part, index) => readLogic(part, [...at, index], context, reading));
  const operator = operatorOf(logic);
  if (!isRecord(logic) || operator === undefined) return [{ value: logic, place: at }];

  const written = logic[operator];
  const operands = isArray(written) ? written : [written];
  const placeOf = (index: number): Path => (isArray(written) ? [...at, operator, index] : [...at, operator]);
  const read = (index: number, within = context): Mention[] =>
    index < operands.length ? readLogic(operands[index], placeOf(index), within, reading) : [];
  function readNames(names: unknown, place: Path): NameMention[] {
    if (isArray(names)) return names.flatMap((name, index) => readNames(name, [...place, index]));
    const name = typeof names === 'number' ? String(names) : (names ?? '');
    if (typeof name !== 'string') return [];
    const mention = { name, context, meaning: resolveName(context, name), place };
    reading.names.push(mention);
    return [mention];
  }

  if (operator === 'var') return [...readNames(operands[0], placeOf(0)), ...read(1)];
  if (operator === 'missing' || operator === 'missing_some') {
    if (operator === 'missing') readNames(written, [...at, operator]);
    else {
      read(0);
      readNames(operands[1], placeOf(1));
    }
    return [];
  }
  if (LOOPS.has(operator)) {
    const source = read(0);
    const [list] = source;
    const loop = namesList(operands[0]) && list && 'name' in list ? loopOver(list.meaning) : {};
    const body = read(1, inside(context, { ...loop, isReduce: operator === 'reduce' }));
    read(2);
    return operator === 'filter' ? source : operator === 'map' ? body : [];
  }
  const parts = operands.map((_, index) => read(index));
  if (EQUALITIES.includes(operator)) reading.comparisons.push(parts.flat());
  if (operator === 'if' || operator === '?:') {
    return parts.filter((_, index) => index % 2 === 1 || index === parts.length - 1).flat();
  }
  return ['or', 'merge', 'log'].includes(operator) ? parts.flat() : [];
}

function readSite(outline: Outline, site: RuleSite): WrittenRule {
  const reading: WrittenRule = { site, names: [], comparisons: [], results: [] };
  const context = contextOf(outline, site.field, site.property);
  const logic = site.isText ? NOT_JSON : fromText(site.written);
  if (logic !== NOT_JSON) reading.results = readLogic(logic, [], { ...context, language: 'logic' }, reading);
  else if (site.isText)
    for (const { formula } of findFormulas(String(site.written))) readFormula(formula, context, reading);
  else {
    const parsed = parseFormula(String(site.written));
    if (parsed.ok) reading.results = readFormula(parsed.formula, context, reading);
  }
  return reading;
}

const readings = new WeakMap<Outline, WrittenRule[]>();

/** Every rule of a definition. One that cannot be parsed mentions nothing. */
export function rulesOf(outline: Outline): WrittenRule[] {
  const all = readings.get(outline) ?? ruleSitesOf(outline).map((site) => readSite(outline, site));
  readings.set(outline, all);
  return all;
}
