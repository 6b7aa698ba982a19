import { JsonError } from '../json/error.ts';
import { readJson } from '../json/read.ts';
import { getOwn, isArray, isRecord, type Json, type JsonObject, setOwn } from '../json/value.ts';
import type { Rules } from '../logic/rules.ts';
import { childOf, type Site } from '../logic/site.ts';
import type { DataField, ListField, ObjectField, ValueField } from '../tree.ts';
import { checkCount } from '../types/helpers/bounds.ts';
import { hasAnswers, isBlankText, isHollow } from './blank.ts';
import { type Member, membersOf } from './members.ts';
import type { Key, Run } from './run.ts';

const REFUSED = Symbol('refused');

/** Command-line clients send everything as text. What is not JSON, or is a JSON string, stays as it came. */
function fromJsonText(text: string, run: Run): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === 'string' ? text : readJson(text, { strict: true });
  } catch (error) {
    return error instanceof JsonError && error.losesDigits ? (run.refuse('too_precise') ?? REFUSED) : text;
  }
}

function fromText(field: DataField, text: string, run: Run): unknown {
  if (isBlankText(text)) return field.kind === 'value' && field.keepsBlank && !run.blankIsMissing ? text : undefined;
  const treatment = field.kind === 'value' ? field.fieldType.input : 'json';
  if (treatment === 'verbatim') return text;
  if (treatment === 'trimmed') return text.trim();
  const value = fromJsonText(text, run);
  // Leading lines stay, so that a mistake's line number is the one its author sees.
  return typeof value === 'string' && !value.trim().includes('\n') ? value.trim() : value;
}

function checkValue(field: ValueField, input: unknown, run: Run): Json | undefined {
  const { fieldType } = field;
  const issueCount = run.issues.length;
  const value = fieldType.check?.(input, field.options, run);
  if (run.issues.length > issueCount) return undefined;
  if (value === undefined) return run.refuse('invalid');
  if (run.deferred && (fieldType.checkAsync || run.defersAll)) run.deferred.push({ field, value, path: run.here() });
  return value;
}

/** Steps into an object or a list for the length of `check`. */
function within<Value>(levels: number, run: Run, check: () => Value): Value | undefined {
  if (run.depth + levels > run.limits.depth + 1) return run.refuse('too_deep', { max: run.limits.depth });
  const { key, field } = run;
  if (key !== undefined) run.path.push(key);
  run.depth += levels;
  const value = check();
  run.depth -= levels;
  if (key !== undefined) run.path.pop();
  run.key = key;
  run.field = field;
  return value;
}

function checkMembers(field: ObjectField, input: Record<string, unknown>, run: Run): JsonObject | undefined {
  const { scope } = field;
  const members = membersOf(scope);
  run.spend(members.length);
  // Most records come clean and in the definition's order. Copying one whole is far quicker than key by key.
  const copy = { ...input };
  const keys = Object.keys(copy);
  let [next, index, isClean] = [0, 0, true];
  /** The values that are not just as they were sent. */
  let changed: Map<Member, Json | undefined> | undefined;
  const note = (member: Member, value: Json | undefined): unknown => (changed ??= new Map()).set(member, value);
  const isDone = within(1, run, () => {
    // While the keys are in order, this is the quickest way to their values. Inherited ones come after `keys`.
    for (const key in copy) {
      const member = members[index];
      if (index === keys.length || member === undefined || member.name !== key) break;
      const given = copy[key];
      const value = checkMember(member, given, run);
      if (value !== given || value === undefined) note(member, value);
      index++;
    }
    for (next = index; index < members.length; index++) {
      const member = members[index] as Member;
      const given = getOwn(copy, member.name);
      const value = checkMember(member, given, run);
      const isNext = keys[next] === member.name;
      if (isNext) next++;
      if (value !== given) note(member, value);
      if (isNext === (value === undefined)) isClean = false;
    }
    return true;
  });
  if (!isDone) return undefined;
  if (isClean && !changed && next === keys.length) return copy as JsonObject;

  for (const key of keys.slice(next)) if (!scope.members.has(key)) run.warn('unknown_key', { key }, [key]);
  const clean: JsonObject = {};
  for (const member of members) {
    const value = changed?.has(member) ? changed.get(member) : (getOwn(copy, member.name) as Json | undefined);
    if (value !== undefined) setOwn(clean, member.name, value);
  }
  return clean;
}

/** Most answers are a number, a boolean or plain text that no rule bears on, and go straight to their type. */
function checkMember(member: Member, given: unknown, run: Run): Json | undefined {
  const { field, name, check } = member;
  const isPlain =
    typeof given === 'string'
      ? member.takesText && !isBlankText(given) && (member.keepsSpaces || given === given.trim())
      : typeof given === 'number' || typeof given === 'boolean';
  if (!check || !isPlain || run.site || run.deferred) return checkPart(field, given, name, run);
  run.field = field;
  run.key = name;
  run.isRequired = member.isRequired;
  const issueCount = run.issues.length;
  const value = check.call(member.type, given, member.options, run);
  if (run.issues.length > issueCount) return undefined;
  return value === undefined ? run.refuse('invalid') : value;
}

function checkObject(field: ObjectField, input: unknown, run: Run, isRequired: boolean): JsonObject | undefined {
  if (!isRecord(input)) return run.refuse('not_object');
  const isOptional = !isRequired && !field.implied;
  if (isOptional && !hasAnswers(field, input, run.site, run)) {
    // Left blank, it is unanswered. Sent empty, it is kept if it can stand as it is.
    const issueCount = run.issues.length;
    const value = checkMembers(field, input, run);
    return run.issues.splice(issueCount).length === 0 && isHollow(field, input) ? value : undefined;
  }
  if (!field.scope.pending) return checkMembers(field, input, run);
  return run.partial ? undefined : run.refuse('model_missing', { model: field.model ?? '' });
}

function checkList(field: ListField, input: unknown, run: Run, isRequired: boolean): Json[] | undefined {
  if (!isArray(input)) return run.refuse('not_list');
  if (input.length === 0 && !isRequired) return [];
  checkCount(input.length, field.size, run);
  if (input.length > run.limits.entries) return undefined;
  run.spend(input.length);
  return within(field.repeats ? 0 : 1, run, () =>
    Array.from(input, (row, index) => checkPart(field.item, row, index, run) ?? null),
  );
}

function isEmptyCollection(input: unknown): boolean {
  return isArray(input) ? input.length === 0 : isRecord(input) && Object.keys(input).length === 0;
}

function checkAnswer(field: DataField, input: unknown, run: Run, isRequired: boolean): Json | undefined {
  if (field.kind === 'object') return checkObject(field, input, run, isRequired);
  if (field.kind === 'list') return checkList(field, input, run, isRequired);
  if (isRequired || !field.fieldType.ownsSize || !isEmptyCollection(input)) return checkValue(field, input, run);
  // Size never makes a field mandatory, so an optional one may be empty whatever its size.
  const wasPartial = run.partial;
  run.partial = true;
  const value = checkValue(field, input, run);
  run.partial = wasPartial;
  return value;
}

function checkUnanswered(field: DataField, run: Run, isRequired: boolean): Json | undefined {
  if (run.partial) return typeof run.key === 'number' ? run.refuse('required') : undefined;
  if (field.kind === 'object' && field.implied) return checkMembers(field, {}, run);
  const filled = field.kind === 'value' ? field.fieldType.fill?.(field.options, run) : undefined;
  if (filled !== undefined) return checkAnswer(field, filled, run, isRequired);
  return isRequired ? run.refuse('required') : undefined;
}

/** The clean value of one field, or nothing if it is unanswered or refused. Its own rules are not run. */
export function checkField(
  field: DataField,
  sent: unknown,
  key: Key,
  run: Run,
  isRequired = field.required,
): Json | undefined {
  run.field = field;
  run.key = key;
  const input = typeof sent === 'string' ? fromText(field, sent, run) : sent;
  if (input === REFUSED) return undefined;
  if (input === undefined || input === null || (field.kind === 'value' && field.fieldType.isBlank?.(input))) {
    return checkUnanswered(field, run, isRequired);
  }
  run.isRequired = isRequired;
  const issueCount = run.issues.length;
  const value = checkAnswer(field, input, run, isRequired);
  const kept = run.issues.length > issueCount ? run.keep?.(field, sent, value) : undefined;
  if (kept === undefined) return value;
  run.issues.length = issueCount;
  return kept;
}

/** `checkField`, as the rules have it at one site. */
export function checkAtSite(site: Site, sent: unknown, key: Key, run: Run, rules: Rules): Json | undefined {
  if (!rules.isShown(site)) return undefined;
  const outer = run.site;
  const value = checkShown(site, sent, key, run, rules);
  run.site = outer;
  return value;
}

function checkShown(site: Site, sent: unknown, key: Key, run: Run, rules: Rules): Json | undefined {
  const field = site.field as DataField;
  const issueCount = run.issues.length;
  const isComputed = field.logic?.compute !== undefined;
  const rowCount = rules.rowCount(site);
  const isRequired = !isComputed && rules.isRequired(site);
  let input = isComputed ? rules.computed(site) : rules.counted(site, sent);
  // A list that is left out has no rows, which may be just as many as it must have.
  if (rowCount !== undefined && (isRequired || rowCount > 0)) input ??= [];
  // What a computed object or list holds was never entered, so it has no sites.
  run.site = isComputed ? undefined : site;
  run.isOffered = rules.offer(site);
  const value = checkField(field, input, key, run, isRequired);
  run.site = site;
  const { max = 0 } = field.kind === 'list' ? field.size : {};
  // More rows than `size` allows have been refused already.
  if (rowCount !== undefined && isArray(value) && value.length <= max) {
    if (rowCount > max) run.refuse('too_many', { count: max });
    else checkCount(value.length, { min: rowCount, max: rowCount }, run);
  }
  if (value !== undefined && value !== '' && field.logic && run.issues.length === issueCount) {
    if (!rules.isOffered(site, value)) return run.refuse('not_choice');
    for (const { message, isWarning } of rules.failures(site)) run.fail(message, isWarning);
  }
  return value;
}

function checkPart(field: DataField, sent: unknown, key: string | number, run: Run): Json | undefined {
  const site = run.site && childOf(run.site, key);
  return site && run.rules ? checkAtSite(site, sent, key, run, run.rules) : checkField(field, sent, key, run);
}
