import type { Rule } from '../logic/rule.ts';
import { parseFormula } from './parse.ts';
import type { Formula, Span } from './syntax.ts';

/** A text's own words, and between them the rules of its `{{formula}}` parts. */
export type Template = readonly (string | Rule)[];

/** Like Markdown's own marks, `{{` is text after a backslash and in code. Throws a `RuleError`. */
export function* splitTemplate(text: string): Generator<Span & { formula: Formula }> {
  const marks = /\\[^]|`[^`]+`|\{\{/g;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    if (mark[0] !== '{{') continue;
    const [formula, end] = parseFormula(text, marks.lastIndex, '}}');
    marks.lastIndex = end;
    yield { formula, start: mark.index, end };
  }
}

export function compileTemplate(text: string, compile: (formula: Formula) => Rule): Template {
  const parts: (string | Rule)[] = [];
  let from = 0;
  for (const { formula, start, end } of splitTemplate(text)) {
    parts.push(text.slice(from, start), compile(formula));
    from = end;
  }
  return [...parts, text.slice(from)];
}
