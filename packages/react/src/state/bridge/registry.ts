import type { Path } from '@formwork/spec';
import { childOf } from '@formwork/spec/internal';
import type { UseFormRegisterReturn, UseFormReturn } from 'react-hook-form';
import { own } from '../data.ts';
import type { FieldState } from '../field-state.ts';
import { locate } from '../locate.ts';
import { escapeName, formName } from '../names.ts';
import { holdsFields } from '../starting-values.ts';
import type { FormStore } from '../store.ts';
import { ERROR_TYPE } from './form-errors.ts';

export type FocusHandler = (state: FieldState, shouldSelect?: boolean) => void;

/** What react-hook-form takes for a field's element. It stands for a path, whichever row is there now. */
export class FieldRef {
  /** With no type, react-hook-form would copy all values each time that it sets this one. */
  readonly type: string = ERROR_TYPE;
  readonly store: FormStore;
  readonly prefix: string | undefined;
  readonly #path: Path;
  readonly #onFocus: FocusHandler;

  constructor(store: FormStore, prefix: string | undefined, path: Path, onFocus: FocusHandler) {
    this.store = store;
    this.prefix = prefix;
    this.#path = path;
    this.#onFocus = onFocus;
  }

  get state(): FieldState | undefined {
    const [state, rest] = locate(this.store.root, this.#path);
    return rest.length === 0 ? state : undefined;
  }

  /** It keeps none, or react-hook-form would read an old one back after a reset. */
  get value(): undefined {
    return undefined;
  }

  set value(_: unknown) {}

  focus(shouldSelect?: boolean): void {
    const { state } = this;
    if (state) this.#onFocus(state, shouldSelect);
  }

  select(): void {
    this.focus(true);
  }

  setCustomValidity(): void {}

  reportValidity(): void {}
}

/** Registers fields, which is what `mode`, `setFocus` and `resetField` go by. */
export class Registry {
  readonly #form: UseFormReturn;
  readonly #store: FormStore;
  readonly #prefix: string | undefined;
  readonly #onFocus: FocusHandler;
  readonly #refs = new Map<string, FieldRef>();

  constructor(form: UseFormReturn, store: FormStore, prefix: string | undefined, onFocus: FocusHandler) {
    this.#form = form;
    this.#store = store;
    this.#prefix = prefix;
    this.#onFocus = onFocus;
  }

  /** Only a form with no resolver runs it. It waits, since it may be called before the store has taken a change in. */
  #ruleFor(ref: FieldRef): () => Promise<string | true> {
    const firstIssue = ({ state } = ref): string | undefined =>
      state && this.#store.isLive ? this.#store.checker.quickIssues.get(state)?.[0]?.message : undefined;
    return () => Promise.resolve().then(() => firstIssue() ?? true);
  }

  #register({ path }: FieldState): UseFormRegisterReturn {
    const form = this.#form;
    const name = formName(path, this.#prefix);
    const ref = this.#refs.get(name) ?? new FieldRef(this.#store, this.#prefix, path, this.#onFocus);
    this.#refs.set(name, ref);
    const wasBlank = form.getValues(name) === undefined;
    // A disabled field would be left out of what is submitted.
    const handlers = form.register(name, { disabled: false, validate: { [ERROR_TYPE]: this.#ruleFor(ref) } });
    handlers.ref(ref);
    // Registering fills a blank with the default of its place, which may have been another row's.
    if (wasBlank && form.getValues(name) !== undefined) form.setValue(name, null);
    return handlers;
  }

  /** A list is registered too, so that it is set as one value, and before its rows, which it would displace. */
  register(state: FieldState): UseFormRegisterReturn {
    for (const list of state.ancestors.toReversed()) if (list.field.kind === 'list') this.#register(list);
    return this.#register(state);
  }

  /** With `onlyNew`, names that have been registered before are passed over. */
  registerWithin(state: FieldState, onlyNew = false, rawValue = this.#store.read(state)): void {
    const { field, children } = state;
    if (field.kind !== 'object' && !(onlyNew && this.#refs.has(formName(state.path, this.#prefix))))
      this.#register(state);
    if (children.length === 0 || field.logic?.compute || !holdsFields(state, rawValue)) return;
    if (field.kind === 'object') {
      for (const name of field.scope.members.keys())
        this.registerWithin(childOf(state, name) as FieldState, onlyNew, own(rawValue, escapeName(name)) ?? null);
    } else
      for (const row of children)
        this.registerWithin(row, onlyNew, (rawValue as unknown[] | null)?.[row.index] ?? null);
  }
}
