// For tools that read and write formulas. Nothing that a form loads imports this.
import { FUNCTIONS } from './formula/functions.ts';
import { parseFormula as parseFrom } from './formula/parse.ts';
import type { Formula } from './formula/syntax.ts';
import { splitTemplate } from './formula/template.ts';
import { RuleError } from './logic/rule.ts';

export { printFormula, printName } from './formula/print.ts';
export type { Formula };

/** A formula in which each part has its place in the text, or else the first mistake and the index where it is. */
type ParsedFormula = { ok: true; formula: Formula } | { ok: false; message: string; at: number };

/** Reads the syntax alone. Whether the names and functions exist is for `parseDefinition` to say. */
export function parseFormula(text: string): ParsedFormula {
  try {
    return { ok: true, formula: parseFrom(text)[0] };
  } catch (error) {
    if (!(error instanceof RuleError)) throw error;
    return { ok: false, message: error.message, at: error.at ?? 0 };
  }
}

/** Each `{{formula}}` of a Markdown text, up to the first mistake. `start` and `end` take in the braces. */
export function findFormulas(text: string): { formula: Formula; start: number; end: number }[] {
  const found = [];
  try {
    for (const part of splitTemplate(text)) found.push(part);
  } catch (error) {
    if (!(error instanceof RuleError)) throw error;
  }
  return found;
}

/** The functions by name, with how many values each takes. */
export const formulaFunctions = (): ReadonlyMap<string, { min: number; max: number }> =>
  new Map(Object.entries(FUNCTIONS).map(([name, [min, max]]) => [name, { min, max }]));
