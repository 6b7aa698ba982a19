// What can be put into a formula: by completing a word, or from the menus.
import { formulaFunctions, printName } from '@formwork/spec/formula';
import { loopOver, resolveName } from '@formwork/spec/inspect';
import { innermostItem } from '../edits/data-nodes.ts';
import { isRecord } from '../edits/json.ts';
import type { RuleScope } from './rule-scope.ts';
import type { Subject } from './subjects.ts';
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
export function fieldSuggestions({ subjects, isValue, translator: { message } }: RuleScope): Suggestion[] {
  const entries = subjects
    .filter(({ isOwn, node }) => !isOwn && node.value.kind !== 'object')
    .flatMap(({ name, label, node, part, isColumn }) => {
      const isNumber = part === undefined && traitsOf(innermostItem(node)).kind === 'number';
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
    const { row } = loopOver(resolveName(context, list.replace(/[{}]/g, '')));
    return subjects
      .filter(({ node, part }) => row && node.parent === row && part === undefined)
      .map(({ node, label }) => ({ text: printName([node.value.name]), label }));
  });
}

/** The keys that a field's choices have of their own, such as a price. */
function columnSuggestions({ name, label, node, traits }: Subject): Suggestion[] {
  const choices = [innermostItem(node).value.properties.choices].flat().filter(isRecord);
  const own = choices.flatMap(Object.keys).filter((key) => key !== 'value');
  const keys = new Set(traits().choices.length > 0 ? [...own, 'label'] : []);
  return Array.from(keys, (key) => ({ text: name + printName(['_', key]).slice(1), label: `${label} › ${key}` }));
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
  const subjects = scope.subjects.filter(({ isOwn }) => !isOwn);
  const fields = subjects.map(({ name, label }) => ({ text: name, label }));
  const columns = subjects.filter(({ name }) => typed.startsWith(`${plain(name)}.`)).flatMap(columnSuggestions);
  const names = [...rowSuggestions(before, scope), ...fields, ...columns];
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
