import type { DataField, FormSpec, ListField, Translator, ValueField } from '@formwork/spec';
import {
  childOf,
  choicesOf,
  type Clock,
  holdsData,
  isArray,
  markdownToText,
  OVER_BUDGET,
  type Rule,
  Rules,
} from '@formwork/spec/internal';
import { hasAnswer, isEmptyOptional, toAnswer } from './answers.ts';
import { isPlain, isSame, own } from './data.ts';
import { RuleResult, fromRaw, toRaw } from './raw-value.ts';
import { type FieldState, NONE } from './field-state.ts';
import { escapeName } from './names.ts';
import { onOffer } from './offered.ts';

const ABSENT = new RuleResult(undefined);

/** A raw value as the rules leave it: without what is hidden, and with what is computed. */
export function applyRules(state: FieldState, rawValue: unknown): unknown {
  const field = state.field as DataField;
  if (state.isHidden) return ABSENT;
  if (field.logic?.compute) return new RuleResult(fromRaw(field, state.computed));
  if (field.kind === 'value') {
    const { untouched } = field.fieldType;
    const standsIn =
      state.isRequired && !field.required && untouched !== undefined && !hasAnswer(field, rawValue, true);
    return standsIn ? new RuleResult(untouched) : onOffer(state, rawValue);
  }
  if (
    state.children.length === 0 ||
    !(field.kind === 'list' ? isArray : isPlain)(rawValue ?? (field.kind === 'list' ? [] : {}))
  )
    return rawValue;
  if (field.kind === 'list')
    return isArray(rawValue) && rawValue.length === 0
      ? rawValue
      : state.children.map((row, at) => applyRules(row, (rawValue as unknown[] | undefined)?.[at]));

  const ruled = { ...(rawValue as object) } as Record<string, unknown>;
  let hasChanged = false;
  for (const name of field.scope.members.keys()) {
    const key = escapeName(name);
    const part = applyRules(childOf(state, name) as FieldState, own(rawValue, key));
    if (part === own(rawValue, key)) continue;
    ruled[key] = part;
    hasChanged = true;
  }
  return hasChanged ? ruled : rawValue;
}

/** Keeps what the rules decide up to date. A change runs only the rules that read what changed. */
export class Reactions {
  readonly rules: Rules;
  /** The fields that take their answers from others, and should be looked at again. */
  readonly due = new Set<FieldState>();
  /** For each field, the rules that read it, each with the fields that it ran for. */
  readonly #readers = new WeakMap<FieldState, Map<Rule, Set<FieldState>>>();
  readonly #recomputed = new Set<FieldState>();

  constructor(spec: FormSpec, read: (state: FieldState) => unknown, clock?: Clock) {
    const answers: ConstructorParameters<typeof Rules>[1] = {
      dropsUnoffered: true,
      inputOf(state: FieldState) {
        const field = state.field as DataField;
        // An entry that its widget could not read counts as wrong, and not as blank.
        if (field.kind === 'value') return toAnswer(field, state.rawValue, [], []);
        const isBlank = state.isUnexpanded || (!field.required && isEmptyOptional(field, read(state)));
        return isBlank ? undefined : field.kind === 'list' ? NONE : {};
      },
      onRead: (state: FieldState, { site, rule }) => {
        const readers = this.#readers.get(state) ?? new Map<Rule, Set<FieldState>>();
        this.#readers.set(state, readers);
        readers.set(rule, (readers.get(rule) ?? new Set<FieldState>()).add(site as FieldState));
      },
    };
    this.rules = new Rules(spec, answers, { clock });
  }

  /** Reacts to what changed within a field, and to a change in `others`. Gives the fields whose rules ran again. */
  settle(within: FieldState, others: readonly FieldState[] = NONE): FieldState[] {
    const changed = new Set(others);
    const fresh: FieldState[] = [];
    within.walk((state) => state.isStale && void (changed.add(state), fresh.push(state)));

    const affected = new Set<FieldState>();
    for (const state of changed) {
      state.results?.delete(state.field);
      for (const [rule, owners] of this.#readers.get(state) ?? NONE) {
        for (const owner of owners) {
          if (!owner.results?.delete(rule) || owner.isRemoved) continue;
          affected.add(owner);
          const { visibleWhen, compute, choicesWhen } = owner.field.logic ?? {};
          if (rule !== visibleWhen && rule !== compute && rule !== choicesWhen) continue;
          if (holdsData(owner.field)) changed.add(owner);
          else owner.walk((member) => changed.add(member));
        }
      }
      this.#readers.delete(state);
    }

    this.rules.refill();
    for (const state of [...fresh, ...affected]) this.#decide(state);
    return [...affected];
  }

  #decide(state: FieldState): void {
    const { field } = state;
    try {
      const hidden =
        state.parent?.isHidden === true || (field.logic?.visibleWhen !== undefined && !this.rules.isShown(state));
      const hasTurned = hidden !== state.isHidden;
      if (hasTurned) state.setHidden(hidden);
      if (field.logic && !hidden) this.#derive(state);
      if (hasTurned) for (const child of state.children) this.#decide(child);
    } catch (error) {
      // The field stays as it was, and the check on submit says why.
      if (error !== OVER_BUDGET) throw error;
    }
    state.markFresh();
  }

  markDue(state: FieldState): void {
    const { logic } = state.field;
    if (logic?.defaultFrom ?? logic?.resetOn ?? logic?.rowsFrom) this.due.add(state);
  }

  #derive(state: FieldState): void {
    this.markDue(state);
    this.#updateVerdicts(state);
    if (state.field.logic?.templates) state.notify();
    const required = this.rules.isRequired(state);
    const computed = state.field.logic?.compute && toRaw(state.field as DataField, this.rules.computed(state));
    if (required === state.isRequired && isSame(computed, state.computed)) return;
    state.setRuleResults(required, computed);
    if (state.field.logic?.compute) this.#recomputed.add(state);
  }

  #updateVerdicts(state: FieldState): void {
    const { rules } = this;
    const before = state.verdicts;
    const [isReadOnly, isOffered, given] = [rules.isReadOnly(state), rules.offer(state), rules.sourceParams(state)];
    // The same object while it says the same, or a search would run again.
    const params = isSame(given, before.params) ? before.params : given;
    const count = rules.rowCount(state);
    const rowCount = count && Math.min(count, (state.field as ListField).size.max);
    const isIncomplete = rules.isIncomplete(state, state.field.logic?.compute) || undefined;
    const field = state.field as ValueField<{ other?: unknown } | undefined>;
    const offersNothing = isOffered && !field.options?.other && !choicesOf(field).some(({ value }) => isOffered(value));
    const verdicts = { isReadOnly, isOffered, params, rowCount, isIncomplete, offersNothing };
    if (Object.entries(verdicts).some(([name, verdict]) => verdict !== before[name as keyof typeof verdicts]))
      state.setVerdicts(verdicts);
  }

  /** A text's Markdown at the even places, and its live values at the odd ones. */
  fillText(state: FieldState, text: string, translator: Translator, asCodes?: boolean): string[] {
    try {
      return this.rules.fillText(state, text, translator, asCodes);
    } catch (error) {
      if (error !== OVER_BUDGET) throw error;
      return ['', markdownToText(text)];
    }
  }

  /** The fields whose computed value has changed since this was last called. */
  takeRecomputed(): FieldState[] {
    const states = [...this.#recomputed].filter((state) => !state.isRemoved);
    this.#recomputed.clear();
    return states;
  }
}
