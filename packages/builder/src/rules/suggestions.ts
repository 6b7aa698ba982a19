// What can be put into a formula: by completing a word, or from the menus.
import { formulaFunctions } from '@formwork/spec/formula';
import { printName } from '../edits/rewrite.ts';
import { innermostItem, loopOver, resolve } from '../edits/scope.ts';
import type { RuleScope } from './rule-scope.ts';
import { traitsOf } from './traits.ts';

export interface Suggestion {
  /** As it is written. */
  text: string;
  label: string;
  /** How far from its end the caret goes: between a function's brackets. */
  back?: number;
}

const MAX_SUGGESTIONS = 8;

export const functionSuggestions = ({ translator }: RuleScope): Suggestion[] =>
  Array.from(formulaFunctions(), ([name, { max }]) => ({
    text: `${name}()`,
    label: translator.message(`rules_function_${name}`),
    back: max > 0 ? 1 : 0,
  }));

/** For the menu. A column of numbers is offered as its total, and a list as its count. */
export function fieldSuggestions({ subjects, isValue, plugins, translator: { message } }: RuleScope): Suggestion[] {
  const entries = subjects
    .filter(({ isOwn, node }) => !isOwn && node.kind !== 'object')
    .flatMap(({ name, label, node, part, isColumn }) => {
      const isNumber = part === undefined && traitsOf(innermostItem(node), plugins).kind === 'number';
      const total = { text: `sum(${name})`, label: message('rules_total_of', { field: label }), isNumber };
      const count = { text: `count(${name})`, label: message('rules_count_of', { field: label }), isNumber: true };
      if (isNumber && (isColumn || node.item)) return isColumn ? [total] : [total, count];
      return [node.item && !isColumn ? count : { text: name, label, isNumber }];
    });
  return isValue ? entries.toSorted((one, other) => Number(other.isNumber) - Number(one.isNumber)) : entries;
}

const QUOTED = /'[^']*(?:'|$)|"[^"]*(?:"|$)|[“”„][^“”]*(?:[“”]|$)|\{(?:[^\\}]|\\[^])*\}?/g;
const NAME_AT_END = /(?:(?:[\p{L}\p{M}\p{N}_$]+|\{[^}]*\})\.)*(?:[\p{L}\p{M}\p{N}_$]*|\{[^}]*)$/u;

/** The fields of the rows of each `each(list, …` that is still open. */
function rowSuggestions(before: string, { context, subjects }: RuleScope): Suggestion[] {
  return [...before.matchAll(/\beach\(\s*([^,()]+?)\s*,/gi)].flatMap(({ 1: list = '', index }) => {
    let depth = 0;
    for (const [bracket] of before.slice(index).replace(QUOTED, '').matchAll(/[()]/g)) {
      if ((depth += bracket === '(' ? 1 : -1) === 0) return [];
    }
    const { row } = loopOver(resolve(context, list.replace(/[{}]/g, '')));
    return subjects
      .filter(({ node, part }) => row && node.parent === row && part === undefined)
      .map(({ node, label }) => ({ text: printName([node.name]), label }));
  });
}

/** What may finish the name that ends at the caret, and where that name starts and ends. */
export function complete(
  text: string,
  caret: number,
  scope: RuleScope,
  isAsked: boolean,
): { span: [number, number]; items: Suggestion[] } {
  const before = text.slice(0, caret);
  const last = [...before.matchAll(QUOTED)].at(-1);
  const isInText = !!last && last.index + last[0].length === caret && !last[0].startsWith('{');
  const word = NAME_AT_END.exec(before.slice(-200))?.[0] ?? '';
  const rest = /^[\p{L}\p{M}\p{N}_$]*/u.exec(text.slice(caret))?.[0] ?? '';
  const span: [number, number] = [caret - word.length, caret + rest.length];
  const isKeyword = /^(?:and|or|not|in|true|false)$/i.test(word);
  if (isInText || /^\d/.test(word) || ((!word || isKeyword) && !isAsked)) return { span, items: [] };

  const plain = (name: string): string => name.replace(/[{}]/g, '').toLowerCase();
  const typed = plain(word);
  const fields = scope.subjects.filter(({ isOwn }) => !isOwn).map(({ name, label }) => ({ text: name, label }));
  const names = [...rowSuggestions(before, scope), ...fields];
  const starts = (item: Suggestion): boolean => plain(item.text).startsWith(typed);
  const mentions = (item: Suggestion): boolean =>
    ` ${plain(`${item.label} ${item.text}`).replace(/[._]/g, ' ')}`.includes(` ${typed}`);
  const exact = names.filter((item) => plain(item.text) === typed);
  const found = [
    ...exact,
    ...names.filter(starts),
    ...functionSuggestions(scope).filter(starts),
    ...names.filter(mentions),
  ];
  const items = found.filter((item, index) => found.findIndex(({ text: other }) => other === item.text) === index);
  // A name that is complete needs no help, unless a longer one starts with it.
  const isDone = items[0]?.text === word + rest && items.filter(starts).length === 1;
  return { span, items: isDone && !isAsked ? [] : items.slice(0, MAX_SUGGESTIONS) };
}
