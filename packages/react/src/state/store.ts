import type { DataField, FormSpec } from '@formwork/spec';
import { holdsData } from '@formwork/spec/internal';
import type { Problem } from '../widget.ts';
import { hasAnswer, isEmptyOptional, toAnswer } from './answers.ts';
import { checkValues, type Settings } from './check-values.ts';
import { Checker, isWatched } from './checker.ts';
import { FieldState, FieldTree, NONE } from './field-state.ts';
import { Followers } from './followers.ts';
import { LoadedRecord } from './loaded-record.ts';
import { Observable } from './observable.ts';
import { PendingWork } from './pending-work.ts';
import { OpaqueValue, toRaw } from './raw-value.ts';
import { applyRules, Reactions } from './reactions.ts';
import { memoryStorage, type ValueStorage } from './value-storage.ts';

interface StoreOptions {
  id?: string;
  /** False in a host's form, whose `mode` says when to check. */
  checksWhenLeft?: boolean;
  /** It took over the answers of the store before it. */
  keptPreviousAnswers?: boolean;
  /** The record that the values came from. */
  record?: object | undefined;
}

/** The fields of one form, over the storage that holds their values. It tells only the fields whose state changed. */
export class FormStore {
  readonly spec: FormSpec;
  readonly root: FieldState;
  readonly checksWhenLeft: boolean;
  readonly keptPreviousAnswers: boolean;
  readonly checker: Checker = new Checker(this);
  readonly pending: PendingWork = new PendingWork();
  readonly reactions: Reactions | undefined;
  readonly followers: Followers | undefined;
  /** Notified when any value changes. */
  readonly values: Observable = new Observable();
  /** Notified when any field's issues change, or their order does. Meanwhile `withNewIssues` has those fields. */
  readonly issues: Observable = new Observable();
  /** Notified when the form starts afresh. */
  readonly restarts: Observable = new Observable();
  readonly #tree = new FieldTree();
  #settings: Settings;
  #storage: ValueStorage;
  #loaded: LoadedRecord | undefined;
  #successor: FormStore | undefined;
  #isBatching = false;
  #isRestructured = false;
  #justEdited: FieldState | undefined;
  #changed: FieldState | undefined;
  #edits = 0;
  /** False before the form is on the page, and once it has left. */
  isLive = false;

  constructor(spec: FormSpec, rawValues: unknown, settings: Settings, options: StoreOptions = {}) {
    this.spec = spec;
    this.checksWhenLeft = options.checksWhenLeft ?? true;
    this.keptPreviousAnswers = options.keptPreviousAnswers ?? false;
    this.#settings = settings;
    this.#storage = memoryStorage(rawValues);
    this.root = new FieldState(spec.root, this.#tree, options.id ?? '');
    this.reactions = spec.hasRules ? new Reactions(spec, (state) => this.read(state), settings.clock) : undefined;
    this.followers = this.reactions && new Followers(this, this.reactions, (...change) => this.put(...change));
    this.root.load(rawValues);
    this.reactions?.settle(this.root);
    this.reactions?.takeRecomputed();
    this.setLoaded(options.record);
  }

  get loaded(): LoadedRecord | undefined {
    return this.#loaded;
  }

  /** Call it once the fields show `record`. `twin` is the root of another store, whose rows may have moved since. */
  setLoaded(record: object | undefined, twin?: FieldState): void {
    this.#loaded = record && new LoadedRecord(this.spec, this.root, record);
    if (record) this.root.markLoaded(twin);
    this.followers?.restart(this.root, 'set');
  }

  /** Gives the fields that follow others their first values. It gives all the raw values. */
  start(): unknown {
    this.followers?.restart(this.root, 'start');
    return this.read(this.root);
  }

  get successor(): FormStore | undefined {
    return this.#successor;
  }

  get settings(): Settings {
    return this.#settings;
  }

  get withNewIssues(): ReadonlySet<FieldState> {
    return this.#tree.withNewIssues;
  }

  /** The field that was changed in the event now being handled. */
  get justEdited(): FieldState | undefined {
    return this.#justEdited;
  }

  /** The one field whose change `values` last told of. */
  get changed(): FieldState | undefined {
    return this.#changed;
  }

  /** How many changes have been entered. */
  get edits(): number {
    return this.#edits;
  }

  /** From now on the values are in `storage`. */
  attach(storage: ValueStorage): void {
    this.#storage = storage;
  }

  /** Stops what is under way, as the form leaves the page. */
  stop(): void {
    this.checker.cancel();
    this.pending.abortAll();
  }

  /** Another store has taken its place, so its fields take no more writes. */
  retire(successor: FormStore): void {
    this.#successor = successor;
    this.#tree.isReplaced = true;
  }

  configure(settings: Settings): void {
    const before = this.#settings.translator;
    this.#settings = settings;
    if (settings.translator === before) return;
    // "1,234" would now read as another number.
    if (settings.translator.locale !== before.locale)
      this.root.walk((state) => typeof state.rawValue === 'number' && state.setEntry(undefined));
    this.checker.check(this.root);
    this.tellOfIssues();
  }

  read(state: FieldState): unknown {
    return state.field.kind === 'value' ? state.rawValue : this.#storage.read(state.path);
  }

  readWithRules(state: FieldState): unknown {
    return this.reactions ? applyRules(state, this.read(state)) : this.read(state);
  }

  /** The fields' values, as entered. */
  getAnswers(): unknown {
    return toAnswer(this.spec.root, this.readWithRules(this.root), []);
  }

  /** The answers so far: clean if they are all valid, and otherwise as entered. */
  getValues(): unknown {
    const { adapter } = this.spec;
    if (adapter) return adapter.fromFields(this.getAnswers(), this.#settings.translator, this.#loaded).record;
    const outcome = checkValues(this, this.root);
    if (outcome.ok) return outcome.value;
    const answers = this.getAnswers();
    return this.#loaded ? this.#loaded.layOver(answers, this.read(this.root), false) : answers;
  }

  /** Makes several changes, and tells of them once. */
  batch(change: () => void): void {
    this.#isBatching = true;
    try {
      change();
      this.#finishChange();
    } finally {
      this.#isBatching = false;
      this.#changed = undefined;
      this.values.notify();
    }
  }

  tellOfIssues(isReordered = false): void {
    if (!isReordered && this.#tree.withNewIssues.size === 0) return;
    this.issues.notify();
    this.#tree.withNewIssues.clear();
  }

  /** What follows any change of values. Computed values go to the storage too, so that a host can watch them. */
  #finishChange(): void {
    this.followers?.catchUp(this.#isBatching ? 'restore' : 'edit');
    for (const state of this.reactions?.takeRecomputed() ?? NONE) this.#storage.write(state, state.computed);
    this.pending.abortOrphans();
    const isRestructured = this.#isRestructured;
    this.#isRestructured = false;
    this.tellOfIssues(isRestructured);
    if (!this.#isBatching) this.values.notify();
  }

  /** The outermost optional object or list around a field that is still empty. */
  #emptyOptionalAround(state: FieldState): FieldState | undefined {
    const own = state.field;
    if (own.kind === 'value' && own.default === undefined && hasAnswer(own, this.readWithRules(state)))
      return undefined;
    return state.ancestors.findLast((ancestor) => {
      const { field } = ancestor;
      const isOptional = holdsData(field) && !field.required && !(field.kind === 'object' && field.implied);
      return isOptional && isEmptyOptional(field, this.readWithRules(ancestor));
    });
  }

  /** Checks a field again, if it has anything to show. */
  #recheck(state: FieldState): void {
    if (!holdsData(state.field)) return state.children.forEach((child) => this.#recheck(child));
    const mayShow = isWatched(state) || state.isTouched || state.issues.length > 0 || state.children.length > 0;
    if (mayShow || this.spec.adapter) this.checker.check(this.#emptyOptionalAround(state) ?? state);
  }

  #apply(state: FieldState, rawValue: unknown, update: (stored: unknown) => void): void {
    const wasEmpty = this.#emptyOptionalAround(state);
    update(this.#storage.write(state, rawValue));
    const chain = [state, ...state.ancestors];
    // What is said of the whole form stays until the next submit.
    for (const affected of chain) if (affected.parent) affected.setIssues('external', NONE);

    // Filling or emptying an optional object changes which of its fields are required.
    const unit = wasEmpty ?? this.#emptyOptionalAround(state) ?? state;
    const reacted = this.reactions?.settle(state, chain.slice(0, chain.indexOf(unit) + 1)) ?? NONE;
    this.#recheck(unit);
    if (!this.spec.adapter) for (const owner of reacted) if (owner !== unit) this.#recheck(owner);
    if (state.field.kind !== 'value') {
      this.#isRestructured = true;
      this.#storage.afterRestructure?.(state);
    }
    state.notify();
  }

  /** Stores a raw value as no edit. Outside `batch` and the followers, nobody is told. */
  put(state: FieldState, rawValue: unknown, update?: () => void): void {
    this.#apply(state, rawValue, update ?? ((stored) => load(state, stored).forEach(clearOutdatedIssues)));
  }

  /** Stores a raw value as an edit, and checks as little as that calls for. `update` brings the field's own state in line. */
  write(state: FieldState, rawValue: unknown, update: (stored: unknown) => void): void {
    // Its widget may still hold on to `onChange`, and its path may be another row's by now.
    if (state.isRemoved) return;
    if (!this.#justEdited) setTimeout(() => (this.#justEdited = undefined));
    this.#justEdited = this.#changed = state;
    this.#edits++;
    state.markEdited();
    this.#apply(state, rawValue, update);
    this.#finishChange();
  }

  change(state: FieldState, value: unknown, details?: { entry: unknown; problems?: Problem[] }): void {
    const rawValue = details?.problems?.length
      ? new OpaqueValue(value, details.entry, details.problems)
      : toRaw(state.field as DataField, value);
    this.write(state, rawValue, (stored) => {
      for (const part of load(state, stored).filter((one) => one !== state)) {
        clearOutdatedIssues(part);
        if (part.field.logic?.defaultFrom) part.markEdited();
      }
      state.setEntry(details?.entry);
    });
  }

  /** A field is first checked when it is left, and only if something was entered. Gives an issue that now shows. */
  async leave(state: FieldState): Promise<string | undefined> {
    if (state.isRemoved || state.isHidden) return undefined;
    const hadIssues = state.issues.length > 0;
    const isFirstCheck = state.isEdited && !state.showsErrors;
    state.markTouched();
    if (isFirstCheck && this.checksWhenLeft) state.walk((part) => part.showErrors());
    if (isFirstCheck) this.#recheck(state);
    this.tellOfIssues();
    await this.#storage.touch?.(state);
    return hadIssues ? undefined : state.issues[0]?.message;
  }

  /** Follows values that were set from outside. With `asEdit`, they are kept as if they had been entered. */
  reload(asEdit: boolean | ((changed: readonly FieldState[]) => boolean)): void {
    const { root } = this;
    const changed = load(root, this.#storage.read([]));
    if (changed.length === 0) return;
    const isEdit = typeof asEdit === 'boolean' ? asEdit : asEdit(changed);
    this.#edits++;
    this.#changed = isEdit ? changed.find(({ field }) => field.kind === 'value') : undefined;
    for (const state of changed) {
      if (isEdit) state.markEdited();
      clearOutdatedIssues(state);
    }
    // Any object may have been filled or emptied.
    const containers: FieldState[] = [];
    root.walk((state) => state.children.length > 0 && containers.push(state));
    this.reactions?.settle(root, containers);
    this.checker.check(root);
    if (!isEdit) this.followers?.restart(root, 'set');
    this.#isRestructured = true;
    this.#finishChange();
  }

  /** Starts afresh, with whatever the storage now holds, which came from `record`. */
  restart(record: object | undefined): void {
    this.stop();
    this.restarts.notify();
    this.root.walk((state) => state.reset());
    this.#loaded = undefined;
    this.batch(() => {
      this.reload(false);
      this.setLoaded(record);
      this.start();
    });
    this.tellOfIssues();
  }
}

/** Gives the fields that it changed. */
function load(state: FieldState, rawValue: unknown): FieldState[] {
  const changed: FieldState[] = [];
  state.load(rawValue, changed);
  return changed;
}

/** Clear async and server errors: the value changed. */
function clearOutdatedIssues(state: FieldState): void {
  state.setIssues('async', NONE);
  state.setIssues('external', NONE);
}
