import { checkFormula as kindOfFormula } from '../advice/check-formula.ts';
import { advisor } from '../advice/index.ts';
import type { Kind } from '../advice/kinds.ts';
import { compileFormula } from '../formula/compile.ts';
import { parseFormula } from '../formula/parse.ts';
import { RuleError, type RulePlace } from '../logic/rule.ts';
import { type NameContext, placeOf } from './names.ts';

export interface FormulaIssue {
  /** `bad_rule` cannot be compiled. The others are those of a spec's `warnings`. */
  code: 'bad_rule' | 'wrong_kind' | 'doubtful_rule' | 'not_choice';
  /** It goes on from the name of the property: "needs a number, and is given text". */
  message: string;
  /** The index in the formula. */
  at: number;
}

/** The kind of value that a formula gives where it is written, and what is wrong with it there. */
export function checkFormula(text: string, context: NameContext): { kind: Kind; issues: FormulaIssue[] } {
  const issues: FormulaIssue[] = [];
  const note = (code: FormulaIssue['code'], { message, at = 0 }: RuleError): void =>
    void issues.push({ code, message, at });
  const place: RulePlace = { ...placeOf(context), advisor: { ...advisor, checkFormula() {} }, warn: note };
  try {
    const [formula] = parseFormula(text);
    compileFormula(formula, place);
    return { kind: kindOfFormula(formula, place), issues };
  } catch (error) {
    if (!(error instanceof RuleError)) throw error;
    note('bad_rule', error);
    return { kind: 'unknown', issues };
  }
}
