// A record that comes back from a save is older than what has been typed since that save began.
import type { DataField } from '@formwork/spec';
import { childOf, isArray } from '@formwork/spec/internal';
import { isPlain, isSame, own, type Values } from './data.ts';
import type { FieldState } from './field-state.ts';
import { memberOf, otherKeysOf, toRaw } from './raw-value.ts';
import { asFieldValues } from './starting-values.ts';
import type { FormStore } from './store.ts';

/** Values that the host was given, and may have saved. */
export interface Save {
  values: unknown;
  /** Each list's rows at that moment and, for a submit, each field's raw value. */
  held: Map<FieldState, unknown>;
  /** What `onSubmit` got, which a schema may have transformed. */
  output?: unknown;
}

/** A slow autosave is this many keystrokes behind. */
const MAX_KEPT = 100;
const ID_KEYS = ['id', '_id', 'uuid'];

const idOf = (record: unknown): unknown => ID_KEYS.map((key) => own(record, key)).find((id) => id !== undefined);

/** A value that comes back as it was submitted stands for the one that was entered, or it would be transformed twice. */
export function asEntered({ values, output }: Save, record: object): object {
  const entries = Object.entries(record).map(([key, value]: [string, unknown]) => [
    key,
    output && isSame(own(output, key), value) ? own(values, key) : value,
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as object;
}

/** But for what servers tidy or add: letter case, spaces, and keys such as a row's id. */
function isAlike(sent: unknown, saved: unknown): boolean {
  const tidy = (value: unknown): unknown =>
    typeof value === 'string' ? value.toLowerCase().replace(/\s/g, '') : value;
  if (isArray(sent))
    return isArray(saved) && sent.length === saved.length && sent.every((row, at) => isAlike(row, saved[at]));
  if (isPlain(sent)) return Object.keys(sent).every((key) => key === '$kept' || isAlike(sent[key], own(saved, key)));
  return tidy(sent ?? '') === tidy(saved ?? '');
}

export class Saves {
  readonly #store: FormStore;
  readonly #changes: Save[] = [];
  /** Those whose records have not come back, the newest first. */
  #submits: Save[] = [];

  constructor(store: FormStore) {
    this.#store = store;
  }

  note(values: unknown, output?: unknown): void {
    const held = new Map<FieldState, unknown>();
    this.#store.root.walk((state) => {
      if (state.field.kind === 'list') held.set(state, state.children);
      else if (output) held.set(state, state.rawValue);
    });
    const list = output ? this.#submits : this.#changes;
    list.unshift({ values, held, output });
    list.splice(MAX_KEPT);
  }

  /** The last submit was refused. */
  forgetSubmit(): void {
    this.#submits.shift();
  }

  #asFields(record: unknown): Values {
    return asFieldValues(this.#store.spec, record as object);
  }

  /** The save that `record` answers, unless it is another record. `before` is the one that the form was given last. */
  findFor(record: object, before: object | undefined): Save | undefined {
    const [id, idBefore] = [idOf(record), idOf(before)];
    if (idBefore !== undefined && !isSame(id, idBefore)) return undefined;
    const names = [...this.#store.spec.root.scope.members.keys()].filter((name) => name !== '$kept');
    /** The share of a save's answers that the record has too. */
    const agreement = (save: Save): number => {
      const [sent, saved] = [this.#asFields(save.values), this.#asFields(asEntered(save, record))];
      const answered = names.filter((name) => memberOf(sent, name) !== undefined);
      return (
        answered.filter((name) => isAlike(memberOf(sent, name), memberOf(saved, name))).length / answered.length || 0
      );
    };
    function nearest(saves: Save[]): [Save | undefined, number] {
      const shares = saves.map(agreement);
      const most = Math.max(0, ...shares);
      return [saves[shares.lastIndexOf(most)], most];
    }

    const unchanged: Save = { values: before ?? {}, held: new Map() };
    const [submit, ofSubmit] = nearest(this.#submits);
    if (ofSubmit === 1) return submit;
    // A refetch may overtake the save.
    const [old, given] = [this.#asFields(unchanged.values), this.#asFields(record)];
    const isStale = names.every((name) => isSame(memberOf(old, name), memberOf(given, name)));
    if (submit && idBefore !== undefined) return isStale ? unchanged : submit;
    const [change, ofChange] = nearest(this.#changes);
    if (ofChange === 1) return change;
    // A server may rewrite an answer. Only an id then shows that it is the same record.
    if (id !== undefined && ofSubmit > 0.5) return submit;
    return idBefore !== undefined && ofChange >= Math.max(0.5, agreement(unchanged)) ? change : undefined;
  }

  /** Takes what the server changed, wherever nothing has been entered since. */
  merge(save: Save, record: object): void {
    const store = this.#store;
    if (this.#submits.includes(save)) this.#submits = this.#submits.slice(0, this.#submits.indexOf(save));
    const { held } = save;
    const isAsSent = (state: FieldState): boolean =>
      held.has(state)
        ? isSame(held.get(state), state.field.kind === 'list' ? state.children : state.rawValue)
        : !state.isEdited;
    const isAllAsSent = (state: FieldState): boolean => isAsSent(state) && state.children.every(isAllAsSent);

    function visit(state: FieldState, sent: unknown, saved: unknown): void {
      const field = state.field as DataField;
      const rows = held.get(state);
      if (isSame(sent, saved) || state.isRemoved || field.logic?.compute) return;
      if (field.kind === 'object' && state.children.length > 0 && isPlain(saved)) {
        for (const name of field.scope.members.keys())
          visit(childOf(state, name) as FieldState, memberOf(sent, name), memberOf(saved, name));
        // Such as the id that a new row has been given.
        const others = state.parent ? otherKeysOf(field, saved) : [];
        if (others.length > 0)
          store.put(state, { ...(store.read(state) as Values), ...Object.fromEntries(others) }, () => {});
      } else if (field.kind === 'list' && isArray(rows) && isArray(saved) && rows.length === saved.length) {
        for (const [at, row] of rows.entries())
          visit(row as FieldState, isArray(sent) ? sent[at] : undefined, saved[at]);
      } else if (isAllAsSent(state)) store.put(state, toRaw(field, saved));
    }

    const untouched: FieldState[] = [];
    if (save.output) store.root.walk((state) => isAsSent(state) && void untouched.push(state));
    store.batch(() => {
      visit(store.root, this.#asFields(save.values), this.#asFields(record));
      // They are the record's now, so a draft need not keep them.
      for (const state of untouched) state.forgetEdit();
      store.setLoaded(record);
    });
  }
}
