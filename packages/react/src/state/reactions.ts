import type { DataField } from '@formwork/spec';
import { childOf, holdsData, isArray, OVER_BUDGET, Rules } from '@formwork/spec/internal';
import { hasAnswer, isDormant, toAnswer } from './answers.ts';
import { isPlain, isSame, own } from './data.ts';
import { Derived, fromDraft, toDraft } from './draft.ts';
import { type FieldState, NONE } from './field-state.ts';
import { escapeName } from './names.ts';
import type { FormStore } from './store.ts';

const ABSENT = new Derived(undefined);

function isOnPage(state: FieldState): boolean {
  return !state.parent || (state.parent.children[state.index] === state && isOnPage(state.parent));
}

function setHidden(store: FormStore, state: FieldState, hidden: boolean): void {
  const hadIssues = state.shownIssues.length > 0;
  state.hidden = hidden;
  // It comes back as new: nobody is scolded for a field that has only just appeared.
  if (hidden) Object.assign(state, { live: false, issues: NONE, warnings: NONE, reported: NONE });
  state.notify();
  if (hadIssues) store.issues.notify();
}

/** A draft as the rules leave it: without what is hidden, and with what is computed. */
export function asRuled(state: FieldState, draft: unknown): unknown {
  const field = state.field as DataField;
  if (state.hidden) return ABSENT;
  if (field.logic?.compute) return new Derived(fromDraft(field, state.computed));
  if (field.kind === 'value') {
    const { untouched } = field.fieldType;
    const standsIn = state.required && !field.required && untouched !== undefined && !hasAnswer(field, draft, true);
    return standsIn ? new Derived(untouched) : draft;
  }
  if (
    state.children.length === 0 ||
    !(field.kind === 'list' ? isArray : isPlain)(draft ?? (field.kind === 'list' ? [] : {}))
  )
    return draft;
  if (field.kind === 'list')
    return isArray(draft) && draft.length === 0
      ? draft
      : state.children.map((row, at) => asRuled(row, (draft as unknown[] | undefined)?.[at]));

  const ruled = { ...(draft as object) } as Record<string, unknown>;
  let hasChanged = false;
  for (const name of field.scope.members.keys()) {
    const key = escapeName(name);
    const part = asRuled(childOf(state, name) as FieldState, own(draft, key));
    if (part === own(draft, key)) continue;
    ruled[key] = part;
    hasChanged = true;
  }
  return hasChanged ? ruled : draft;
}

/** Keeps what the rules decide up to date. A change runs only the rules that read what changed. */
export class Reactions {
  readonly rules: Rules;
  readonly #store: FormStore;

  constructor(store: FormStore) {
    this.#store = store;
    this.rules = new Rules(store.spec, {
      inputOf(state: FieldState) {
        const field = state.field as DataField;
        if (field.kind === 'value') return toAnswer(field, state.draft, []);
        const isBlank = state.isShut || (!field.required && isDormant(field, store.read(state)));
        return isBlank ? undefined : field.kind === 'list' ? NONE : {};
      },
      onRead(state: FieldState, { site, rule }) {
        const readers = (state.readers ??= new Map());
        readers.set(rule, (readers.get(rule) ?? new Set<FieldState>()).add(site as FieldState));
      },
    });
  }

  /** Reacts to what changed within a field, and to a change in `others`. Gives the fields whose rules ran again. */
  settle(within: FieldState, others: readonly FieldState[] = NONE): FieldState[] {
    const changed = new Set(others);
    const fresh: FieldState[] = [];
    within.walk((state) => state.isStale && void (changed.add(state), fresh.push(state)));

    const affected = new Set<FieldState>();
    for (const state of changed) {
      state.results?.delete(state.field);
      for (const [rule, owners] of state.readers ?? NONE) {
        for (const owner of owners) {
          if (!owner.results?.delete(rule) || !isOnPage(owner)) continue;
          affected.add(owner);
          const { visibleWhen, compute } = owner.field.logic ?? {};
          if (rule !== visibleWhen && rule !== compute) continue;
          if (holdsData(owner.field)) changed.add(owner);
          else owner.walk((member) => changed.add(member));
        }
      }
      state.readers = undefined;
    }

    this.rules.refill();
    for (const state of [...fresh, ...affected]) this.#decide(state);
    return [...affected];
  }

  #decide(state: FieldState): void {
    const { field } = state;
    try {
      const hidden =
        state.parent?.hidden === true || (field.logic?.visibleWhen !== undefined && !this.rules.isShown(state));
      const hasTurned = hidden !== state.hidden;
      if (hasTurned) setHidden(this.#store, state, hidden);
      if (field.logic && !hidden) this.#derive(state);
      if (hasTurned) for (const child of state.children) this.#decide(child);
    } catch (error) {
      // The field stays as it was, and the check on submit says why.
      if (error !== OVER_BUDGET) throw error;
    }
    state.isStale = false;
  }

  #derive(state: FieldState): void {
    const required = this.rules.isRequired(state);
    const computed = state.field.logic?.compute && toDraft(state.field as DataField, this.rules.computed(state));
    if (required === state.required && isSame(computed, state.computed)) return;
    Object.assign(state, { required, computed });
    if (computed !== undefined) state.load(computed);
    state.notify();
  }
}
