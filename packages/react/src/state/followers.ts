// Fields that take their answers from others: by `defaultFrom`, `resetOn` and `rowsFrom`.
import type { DataField, ListField } from '@formwork/spec';
import { attempt, isArray } from '@formwork/spec/internal';
import { hasAnswer, rowsOf } from './answers.ts';
import type { CheckedStore } from './check-values.ts';
import { isSame } from './data.ts';
import type { FieldState } from './field-state.ts';
import { fromRaw, toRaw } from './raw-value.ts';
import type { Reactions } from './reactions.ts';
import { newValue, withBlanks } from './starting-values.ts';

/** Formulas that feed on each other's results may never come to rest. */
const MAX_ROUNDS = 20;

/**
 * Why they are looked at. Values that were `set` from outside are only noted. A form that is about to `start` fills its
 * blanks. While a draft is laid over it, it must `restore` without overwriting what the draft has given.
 */
export type Occasion = 'set' | 'start' | 'restore' | 'edit';

/** Writes a value as no edit. `update` brings the field in line, where loading the value would not do. */
type Put = (state: FieldState, rawValue: unknown, update?: () => void) => void;

interface Memory {
  /** The last value of the rule whose change it waits for. */
  cue: unknown;
  /** Its value is not yet an answer of its own. */
  follows: boolean;
  rowCount?: number;
  /** The rows that have dropped out, with their raw values. */
  spareRows: [FieldState, unknown][];
}

export class Followers {
  readonly #store: CheckedStore;
  readonly #reactions: Reactions;
  readonly #put: Put;
  #memories = new WeakMap<FieldState, Memory>();

  constructor(store: CheckedStore, reactions: Reactions, put: Put) {
    this.#store = store;
    this.#reactions = reactions;
    this.#put = put;
  }

  /** Whether a field shows what `defaultFrom` gave, and goes on following it. */
  isFollowing(state: FieldState): boolean {
    return Boolean(this.#memories.get(state)?.follows) && !state.field.logic?.resetOn && !state.holdsEdits;
  }

  /** Looks at every field within one as if for the first time. */
  restart(within: FieldState, occasion: Occasion): void {
    within.walk((state) => {
      this.#memories.delete(state);
      this.#reactions.markDue(state);
    });
    this.catchUp(occasion);
  }

  /** Follows the rules whose inputs have changed. */
  catchUp(occasion: Occasion): void {
    const { due } = this.#reactions;
    for (let round = 0; round < MAX_ROUNDS && due.size > 0; round++) {
      const done = new Set<FieldState>();
      for (const state of due) {
        if (done.has(state)) continue;
        done.add(state);
        due.delete(state);
        if (state.isRemoved) continue;
        // Over its budget a rule throws, and the check on submit says why.
        if (!state.isHidden) attempt(() => this.#follow(state, occasion));
        // It may be out of date by the time that it shows.
        else if (this.#isLoaded(state) && !this.#memories.has(state)) attempt(() => this.#follow(state, 'set'));
      }
    }
    due.clear();
  }

  #isLoaded(state: FieldState): boolean {
    return this.#store.loaded?.hasValueFor(state) === true;
  }

  #follow(state: FieldState, occasion: Occasion): void {
    const { rules } = this.#reactions;
    const { loaded } = this.#store;
    const field = state.field as DataField;
    const { defaultFrom, resetOn } = field.logic ?? {};
    const given = rules.resultOf(state, defaultFrom);
    const cue = resetOn ? rules.resultOf(state, resetOn) : given;
    const held = this.#store.read(state);
    const wanted =
      given === undefined
        ? newValue(field, this.#store.settings.clock)
        : toRaw(field, field.kind === 'list' && !isArray(given) ? [given] : given);
    const holds = (rawValue: unknown): boolean => isSame(fromRaw(field, held), fromRaw(field, rawValue));

    let memory = this.#memories.get(state);
    let takes =
      memory &&
      !isSame(cue, memory.cue) &&
      (resetOn ? occasion === 'edit' || !state.holdsEdits : this.isFollowing(state));
    if (!memory) {
      const follows =
        !hasAnswer(field, held, true) ||
        (!this.#isLoaded(state) && (holds(wanted) || holds(newValue(field, this.#store.settings.clock))));
      this.#memories.set(state, (memory = { cue, follows, spareRows: [] }));
      // As with `default`: an optional answer that a record lacks may have been cleared.
      const mayFill = occasion !== 'start' || !loaded || field.required;
      takes = follows && mayFill && cue !== undefined && !state.holdsEdits;
    } else if (takes && resetOn) {
      state.walk((part) => part.reset());
      // No rule could work it out again, so a draft must keep it.
      state.markEdited();
    }
    memory.cue = cue;
    if (takes && occasion !== 'set' && !holds(wanted)) this.#put(state, wanted);
    this.#fitRows(state, memory, occasion);
  }

  /** Rows that were loaded stay until the number changes, even if they are too many. */
  #fitRows(list: FieldState, memory: Memory, occasion: Occasion): void {
    const { rowCount: count } = list.verdicts;
    const { rowCount: before = count } = memory;
    const { length } = list.children;
    memory.rowCount = count;
    if (count === undefined || occasion === 'set' || count === length || (count < length && count === before)) return;

    const field = list.field as ListField;
    const rawRows = rowsOf(field, this.#store.read(list));
    const rows = list.children
      .map((row, index): [FieldState, unknown] => [row, rawRows[index]])
      .concat(memory.spareRows);
    while (rows.length < count) {
      const rawValue = newValue(field.item, this.#store.settings.clock);
      const row = list.createRow(field.item, rows.length, rawValue);
      rows.push([row, withBlanks(row, rawValue)]);
    }
    memory.spareRows = rows.splice(count);
    for (const [row] of rows.slice(length)) row.walk((part) => part.markStale());
    this.#put(list, count > 0 ? rows.map(([, rawValue]) => rawValue) : null, () =>
      list.setRows(rows.map(([row]) => row)),
    );
  }
}
