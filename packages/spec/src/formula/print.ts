// For tools that write formulas. Nothing that a form loads imports this.
import { type Formula, KEYWORD, LEVELS, type Step } from './syntax.ts';

const BARE = /^[\p{L}_$][\p{L}\p{M}\p{N}_$]*$/u;

function printStep({ name, isBraced }: Pick<Step, 'name' | 'isBraced'>, index: number): string {
  const isBare = index > 0 ? BARE.test(name) || /^\d+$/.test(name) : BARE.test(name) && !KEYWORD.test(name);
  return isBare && !isBraced ? name : `{${name.replace(/[\\}]/g, '\\$&')}}`;
}

function levelOf(formula: Formula): number {
  if (formula.kind === 'prefix') return LEVELS.indexOf(formula.operator);
  if (formula.kind !== 'chain') return LEVELS.length;
  const [operator = ''] = formula.rest[0] ?? [];
  return LEVELS.findIndex((level) => typeof level !== 'string' && level.includes(operator));
}

const printFrom = (level: number, formula: Formula): string =>
  levelOf(formula) < level ? `(${printFormula(formula)})` : printFormula(formula);

/** Text that parses back to the same formula. */
export function printFormula(formula: Formula): string {
  const level = levelOf(formula);
  switch (formula.kind) {
    case 'literal':
      return typeof formula.value === 'string' ? `'${formula.value.replaceAll("'", "''")}'` : String(formula.value);
    case 'name':
      return formula.steps.map(printStep).join('.');
    case 'list':
      return `[${formula.items.map(printFormula).join(', ')}]`;
    case 'call':
      return `${formula.name}(${formula.args.map(printFormula).join(', ')})`;
    case 'prefix':
      return (formula.operator === 'not' ? 'not ' : '-') + printFrom(level, formula.operand);
    default:
      return formula.rest.reduce(
        (text, [operator, operand]) => `${text} ${operator} ${printFrom(level + 1, operand)}`,
        printFrom(level + 1, formula.first),
      );
  }
}

/** Bare, these would be keywords, and a rule that is only `null` would be JSON. */
const RESERVED = /^(?:this|choice|null)$/i;

/** The names of a field and of what it is inside, outermost first, as a formula writes them: `address.{Post code}`. */
export const printName = (names: readonly string[]): string =>
  names.map((name, index) => printStep({ name, isBraced: index === 0 && RESERVED.test(name) }, index)).join('.');
