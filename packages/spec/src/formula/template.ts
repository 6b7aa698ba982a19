import type { Rule } from '../logic/rule.ts';
import { parseFormula } from './parse.ts';
import type { Formula } from './syntax.ts';

/** A text's own words, and between them the rules of its `{{formula}}` parts. */
export type Template = readonly (string | Rule)[];

/** Like Markdown's own marks, `{{` is text after a backslash and in code. Throws a `RuleError`. */
export function compileTemplate(text: string, compile: (formula: Formula) => Rule): Template {
  const parts: (string | Rule)[] = [];
  const marks = /\\[^]|`[^`]+`|\{\{/g;
  let from = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    if (mark[0] !== '{{') continue;
    const [formula, next] = parseFormula(text, marks.lastIndex, '}}');
    parts.push(text.slice(from, mark.index), compile(formula));
    from = marks.lastIndex = next;
  }
  return [...parts, text.slice(from)];
}
