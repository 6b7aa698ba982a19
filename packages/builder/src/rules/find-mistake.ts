import type { MessageParams } from '@formwork/spec';
import { type Formula, formulaFunctions, parseFormula } from '@formwork/spec/formula';
import { checkFormula, namesIn } from '@formwork/spec/inspect';
import { fromText, getAt, isArray, NOT_JSON, setAt } from '../edits/json.ts';
import { newMistakes } from '../edits/mistakes.ts';
import type { RuleScope } from './rule-scope.ts';

export interface RuleDiagnostic {
  code: string;
  params?: MessageParams;
  /** The characters to mark. An empty span marks a gap. */
  span?: [start: number, end: number];
}

function syntaxMistake(text: string, at: number): RuleDiagnostic {
  const [found = ''] = /^(?:[\p{L}\p{M}\p{N}_]+|[^])/u.exec(text.slice(at)) ?? [];
  if (!found) return { code: 'rules_ends_early', span: [at, at] };
  const isUnclosed = /^(?:'[^']*|"[^"]*|[“„][^“”]*|[‘‚][^‘’]*|\{[^}]*)$/.test(text.slice(at));
  return { code: isUnclosed ? 'rules_unclosed' : 'rules_unexpected', params: { found }, span: [at, at + found.length] };
}

function partsOf(node: Formula): Formula[] {
  if (node.kind === 'chain') return [node.first, ...node.rest.map(([, operand]) => operand)];
  if (node.kind === 'prefix') return [node.operand];
  return node.kind === 'call' ? node.args : node.kind === 'list' ? node.items : [];
}

type Call = Extract<Formula, { kind: 'call' }>;

const callsIn = (node: Formula): Call[] => [...(node.kind === 'call' ? [node] : []), ...partsOf(node).flatMap(callsIn)];

function callMistakes(node: Call): RuleDiagnostic[] {
  const { name, args, start } = node;
  const [, takes] = [...formulaFunctions()].find(([one]) => one.toLowerCase() === name.toLowerCase()) ?? [];
  const span: RuleDiagnostic['span'] = [start, start + name.length];
  if (!takes) return [{ code: 'rules_unknown_function', params: { name }, span }];
  if (args.length < takes.min) return [{ code: 'rules_too_few', params: { name }, span }];
  if (args.length > takes.max) return [{ code: 'rules_too_many', params: { name }, span }];
  return [];
}

function nameMistake(formula: Formula, { context, subjects }: RuleScope): RuleDiagnostic | undefined {
  const { name, place } = namesIn(formula, context).find(({ meaning }) => !meaning) ?? {};
  if (!name || !place || Array.isArray(place)) return undefined;
  const typed = name.toLowerCase();
  const like = (text: string): boolean => text.toLowerCase().startsWith(typed) || typed.startsWith(text.toLowerCase());
  const meant = subjects.find((subject) => !subject.isOwn && (like(subject.name) || like(subject.label)))?.name ?? '';
  return {
    code: meant ? 'rules_unknown_name_like' : 'rules_unknown_name',
    params: { name, meant },
    span: [place.start, place.end],
  };
}

/** What the engine finds beyond that, such as kinds that do not fit. It has only English words for it. */
function engineMistake(text: string, calls: Call[], { context }: RuleScope): RuleDiagnostic | undefined {
  const issue = checkFormula(text, context).issues.find(({ code }) => code === 'bad_rule' || code === 'wrong_kind');
  if (!issue) return undefined;
  const { message, at } = issue;
  const [marked = ''] = /^(?:'[^']*'|"[^"]*"|\{[^}]*\}|[\p{L}\p{M}\p{N}_.]+|[^])/u.exec(text.slice(at)) ?? [];
  const span: RuleDiagnostic['span'] = [at, at + marked.length];
  const isUnit =
    issue.code === 'bad_rule' && calls.some(({ name, args }) => /^date/i.test(name) && args[2]?.start === at);
  if (isUnit) return { code: 'rules_unit', span };
  const params = { message: `it ${message.replace(/ \(at character \d+\)/, '')}` };
  return { code: 'rules_other', params, span };
}

/** What only the whole definition can tell: a cycle, or what is wrong with JsonLogic. */
function parserMistake(
  rule: string,
  { definition, outline, field, context, plugins }: RuleScope,
): RuleDiagnostic | undefined {
  // The rule that is there brings no new cycle, and is asked about each time that the definition changes.
  const isGate =
    ['visibleWhen', 'compute'].includes(context.property) && field && field.properties[context.property] !== rule;
  if (!isGate && fromText(rule) === NOT_JSON) return undefined;
  const fields = getAt(definition, outline.fieldsPath);
  const [path, probe] = !field
    ? [outline.fieldsPath, [...(isArray(fields) ? fields : []), { type: 'annotation', visibleWhen: rule }]]
    : context.property === 'checks'
      ? [[...field.path, 'checks'], [{ rule, message: '-' }]]
      : [[...field.path, context.property], context.property === 'sourceParams' ? { rule } : rule];
  const [issue] = newMistakes(
    field ? setAt(definition, path, undefined) : definition,
    setAt(definition, path, probe),
    plugins,
  );
  return (
    issue &&
    (issue.code === 'rule_cycle'
      ? { code: 'rules_cycle' }
      : { code: 'rules_other', params: { message: issue.message } })
  );
}

/** The first thing that is wrong with a rule's text. */
export function findMistake(text: string, scope: RuleScope): RuleDiagnostic | undefined {
  if (!text.trim()) return undefined;
  if (fromText(text) !== NOT_JSON) return parserMistake(text, scope);
  if (/^\s*\{\s*"[^"]*"\s*:/.test(text)) return { code: 'rules_bad_json' };
  const parsed = parseFormula(text);
  if (!parsed.ok) return syntaxMistake(text, parsed.at);
  const calls = callsIn(parsed.formula);
  return (
    calls.flatMap(callMistakes)[0] ??
    nameMistake(parsed.formula, scope) ??
    engineMistake(text, calls, scope) ??
    parserMistake(text, scope)
  );
}
