// The one place where a store meets react-hook-form, for <Form> and <Fields> alike. It uses only the public API.
import { type FieldErrors, type FieldValues, get, type ResolverResult, type UseFormReturn } from 'react-hook-form';
import type { Outcome } from '../check-values.ts';
import { isSame, own, type Values } from '../data.ts';
import { type FieldState, NONE } from '../field-state.ts';
import { type Start, startingValues, withBlanks } from '../starting-values.ts';
import type { FormStore } from '../store.ts';
import { forgetDefaults, latestDefaults, noteDefaults, readDefaults, writeDefaults } from './form-defaults.ts';
import { addErrors, ERROR_TYPE, pullErrors, pushErrors } from './form-errors.ts';
import { FormValues, refreshState } from './form-values.ts';
import { asLoaded, completeValues, keysOf, partOf, recordIn, withHostValues, withPart } from './host-values.ts';
import { type FocusHandler, Registry } from './registry.ts';

export interface BridgeOptions {
  form: UseFormReturn;
  store: FormStore;
  /** The `name` of a `<Fields>`. */
  prefix: string | undefined;
  /** The values sit beside the host's own, as those of a `<Fields>` with no name do. */
  isShared: boolean;
  /** `<Form>` made this form, and its resolver is `resolve`. */
  isOwnForm: boolean;
  prefill: object | undefined;
  /** What counts as not dirty. */
  defaults: Values;
  /** The values that the form held when the store was made from them. */
  found: unknown;
  /** The bridge that it replaces. */
  previous: Bridge | undefined;
}

export interface BridgeEvents {
  onFocus: FocusHandler;
  /** The form was reset from outside. Call `adoptDefaults` after the next render. */
  onReset(this: void): void;
}

/** What the host's `reset` amounted to. */
export type ResetKind = 'restart' | 'first record';

export class Bridge {
  readonly store: FormStore;
  readonly #options: Omit<BridgeOptions, 'previous' | 'found'>;
  readonly #form: UseFormReturn;
  readonly #registry: Registry;
  readonly #values: FormValues;
  /** No bridge came before it, so a form of our own was made with its defaults. */
  readonly #isFirst: boolean;
  #handover: Pick<BridgeOptions, 'previous' | 'found'> | undefined;
  #defaults: Values;
  #events: BridgeEvents | undefined;
  #registersAll: boolean;
  #stopFollowing: (() => void) | undefined;
  #isQuiet = false;
  #isReloadDue = false;
  #hasAdopted = false;
  #errors: FieldErrors = {};
  #touchedFields: unknown;
  #wasReset = false;
  /** Set from the start of a submit until react-hook-form has its errors. Each side's are out of date meanwhile. */
  #isResolving = false;
  #ownsFocus = false;
  #fullChecksAsked = 0;
  #checked: { outcome?: Outcome; failure?: unknown } = {};

  constructor({ previous, found, ...options }: BridgeOptions) {
    const { form, store, prefix } = options;
    this.store = store;
    this.#options = options;
    this.#form = form;
    this.#isFirst = !previous;
    this.#handover = { previous, found };
    this.#defaults = options.defaults;
    // Nobody else can reach a form of our own but through `methods`, so there a field waits until it is used.
    this.#registersAll = !options.isOwnForm;
    this.#registry = new Registry(
      form,
      store,
      prefix,
      (...request) => this.#ownsFocus || this.#events?.onFocus(...request),
    );
    this.#values = new FormValues({
      form,
      prefix,
      registry: this.#registry,
      quietly: (change) => this.#writeQuietly(change),
      registersAll: () => this.#registersAll,
      defaults: () => this.#defaults,
    });
  }

  get isOwnForm(): boolean {
    return this.#options.isOwnForm;
  }

  /** For a subscriber, react-hook-form copies every value on every change. This one knows of its own already. */
  #quietly<Value>(change: () => Value): Value {
    if (this.#isQuiet) return change();
    this.#isQuiet = true;
    this.#stopFollowing?.();
    try {
      return change();
    } finally {
      this.#isQuiet = false;
      this.#follow();
    }
  }

  /** A host that watches the form may answer a change by setting another value, which is then looked for. */
  #writeQuietly<Value>(change: () => Value): Value {
    if (this.#registersAll && !this.#isReloadDue) {
      this.#isReloadDue = true;
      queueMicrotask(() => {
        this.#isReloadDue = false;
        if (this.#events) this.store.reload(true);
      });
    }
    return this.#quietly(change);
  }

  #follow(): void {
    const callback = ({ name }: { name?: string }): void => this.store.reload(name !== undefined);
    this.#stopFollowing = this.#events && this.#form.subscribe({ formState: { values: true }, callback });
  }

  #pull(errors: FieldErrors): void {
    this.#quietly(() => {
      pullErrors(this.store, errors, this.#options.prefix);
      this.store.tellOfIssues();
    });
  }

  #hear({ errors = this.#errors, touchedFields }: { errors?: FieldErrors; touchedFields?: unknown }): void {
    // There is no event for a reset, but it is the one thing that replaces this object.
    const isReset = this.#touchedFields !== undefined && touchedFields !== this.#touchedFields;
    this.#touchedFields = touchedFields;
    this.#errors = errors;
    if (this.#isQuiet) return;
    if (isReset) {
      this.#wasReset = true;
      this.#events?.onReset();
    }
    if (!this.#isResolving) this.#pull(errors);
  }

  #push(): void {
    const { withNewIssues } = this.store;
    if (this.#isResolving || this.#isQuiet || withNewIssues.size === 0) return;
    this.#quietly(() => pushErrors(this.#form, withNewIssues, this.#options.prefix));
  }

  /** Moves the store's values into the form. */
  #takeOver(previous: Bridge | undefined, found: unknown): void {
    const { store } = this;
    const { prefix } = this.#options;
    // A form of our own was made from these very values.
    if (this.isOwnForm && !previous && store.values.version === 0) return store.attach(this.#values);
    const values = withBlanks(store.root, store.read(store.root)) as Values;
    previous?.store.retire(store);
    if (previous && previous.#form === this.#form) {
      const namesOf = (keys: string[], under?: string): string[] =>
        keys.map((key) => (under ? `${under}.${key}` : key));
      const before = namesOf(keysOf(previous.store.spec), previous.#options.prefix);
      const kept = new Set(namesOf(keysOf(store.spec), prefix));
      this.#form.clearErrors([...before, ERROR_TYPE].filter((name) => get(previous.#errors, name)));
      // A field that has left the definition must not be sent as one of the host's own.
      const gone = previous.#options.prefix === prefix ? before.filter((name) => !kept.has(name)) : [];
      this.#form.unregister(gone);
      forgetDefaults(this.#form, gone);
      this.#registersAll ||= previous.#registersAll;
    }
    store.attach(this.#values);
    if (previous && !store.keptPreviousAnswers) return this.#resetForm(values);
    this.#values.writeAll(values, previous ? this.#values.read([]) : found, false);
  }

  /** Follows the form until the function that this gives is called. */
  connect(events: BridgeEvents): () => void {
    const { store } = this;
    const handover = this.#handover;
    this.#handover = undefined;
    let stopHearing: () => void;
    this.#quietly(() => {
      if (handover) this.#takeOver(handover.previous, handover.found);
      // Before anything subscribes, so that `isValid` is not worked out again for each field.
      if (this.#registersAll) this.#registry.registerWithin(store.root);
      stopHearing = this.#form.subscribe({ formState: { errors: true }, callback: (state) => this.#hear(state) });
      this.#events = events;
      // Either makes the form tell its whole state. The first copies no values, and a new form has nothing to refresh.
      if (this.isOwnForm && this.#isFirst && handover) this.#form.clearErrors(ERROR_TYPE);
      else refreshState(this.#form);
    });
    const stopPushing = store.issues.listen(() => this.#push());
    if (handover?.previous) store.checker.check(store.root);
    else if (!this.isOwnForm || !handover) this.#pull(this.#errors);
    if (!this.#options.isOwnForm || !handover) store.reload(false);
    store.tellOfIssues();
    return () => {
      this.#events = this.#touchedFields = undefined;
      this.#stopFollowing?.();
      this.#stopFollowing = undefined;
      stopHearing();
      stopPushing();
      store.stop();
    };
  }

  #holdsDefaults(values: Values): boolean {
    return Object.entries(this.#defaults).every(([key, value]) => isSame(own(values, key), value));
  }

  #startFrom(values: Values): Values {
    const { spec } = this.store;
    const start = { record: recordIn(spec, values, this.#options.isShared), prefill: this.#options.prefill };
    return completeValues(this.store, startingValues(spec, start));
  }

  /** Brings the form's defaults and the store's in line, after the first render and after a reset from outside. */
  adoptDefaults(rendered: unknown): ResetKind | undefined {
    const { store } = this;
    const whole = readDefaults(this.#form, rendered);
    const given = partOf(this.#options.prefix, whole);
    const wasReset = this.#wasReset;
    const isFirstLook = !this.#hasAdopted && this.#isFirst;
    const isNew = (wasReset || this.#hasAdopted) && !this.#holdsDefaults(given);
    if (this.#hasAdopted && !wasReset && !isNew) return undefined;
    const hadRecord = isNew && !isSame(this.#defaults, this.#startFrom({}));
    this.#hasAdopted = true;
    this.#wasReset = false;

    const record = isNew
      ? asLoaded(store.spec, recordIn(store.spec, given, this.#options.isShared))
      : store.loaded?.record;
    this.#quietly(() => {
      if (isNew) {
        this.#defaults = this.#startFrom(given);
        const current = partOf(this.#options.prefix, this.#form.getValues());
        this.#values.writeAll(this.#startFrom(current), current, false);
        this.#registersAll = true;
      }
      if (this.#registersAll && (isNew || wasReset)) this.#registry.registerWithin(store.root);
      if (isNew) this.#values.addMissingKeys();
      // A host's input with no default has become '' by now, which alone would make the form dirty.
      const blanks = Object.entries(this.#form.getValues()).filter(
        ([key, value]) =>
          !value && own(whole, key) === undefined && (value !== undefined || !Object.hasOwn(whole, key)),
      );
      if (!this.isOwnForm || !isFirstLook || isNew || blanks.length > 0)
        writeDefaults(
          this.#form,
          withPart(this.#options.prefix, { ...whole, ...Object.fromEntries(blanks) }, this.#defaults),
        );
      if (isNew || wasReset) refreshState(this.#form);
    });
    if (!isNew && !wasReset) return undefined;
    store.reload(false);
    if (isNew) store.setLoaded(record);
    if (this.#registersAll) this.#quietly(() => this.#registry.registerWithin(store.root, true));
    // With `keepValues` or `keepDirtyValues`, what was entered stands.
    if (!wasReset || !this.#holdsDefaults(partOf(this.#options.prefix, this.#form.getValues()))) return undefined;
    this.#quietly(() => store.restart(record));
    this.#pull(this.#errors);
    return isNew && !hadRecord ? 'first record' : 'restart';
  }

  #resetForm(defaults: Values): void {
    const whole = withPart(this.#options.prefix, latestDefaults(this.#form), defaults);
    this.#defaults = defaults;
    noteDefaults(this.#form, whole);
    this.#form.reset(whole, { keepValues: false, keepDirtyValues: false, keepErrors: false });
  }

  /** Starts again from `start` or, without it, from the defaults. */
  reset(start?: Start): void {
    const { store } = this;
    this.#quietly(() => {
      this.#resetForm(start ? completeValues(store, startingValues(store.spec, start)) : this.#defaults);
    });
    store.restart(start ? asLoaded(store.spec, start.record) : store.loaded?.record);
    this.#quietly(() => {
      if (this.#registersAll) this.#registry.registerWithin(store.root);
      refreshState(this.#form);
    });
  }

  /** Call it before a method that goes by what is registered. */
  registerAll(): void {
    if (this.#registersAll) return;
    this.#registersAll = true;
    this.#quietly(() => this.#registry.registerWithin(this.store.root));
  }

  /** Runs `action`, during which `resolve` also makes the checks that wait. */
  withFullChecks<Value>(action: () => Promise<Value>): Promise<Value> {
    this.#fullChecksAsked++;
    try {
      return action();
    } finally {
      this.#fullChecksAsked--;
    }
  }

  /** The resolver of a form of our own. `isValid` asks on every change, and so gets only the quick checks. */
  async resolve(values: FieldValues): Promise<ResolverResult> {
    const { store } = this;
    const isFull = this.#fullChecksAsked > 0;
    let issuesOf = (state: FieldState): FieldState['issues'] | undefined => state.issues;
    if (isFull && this.#isResolving) {
      store.root.walk((state) => state.setIssues('external', NONE));
      this.#checked = await store.checker.checkFully(store.root).then(
        (outcome) => ({ outcome }),
        (failure: unknown) => ({ failure }),
      );
    } else {
      // It may be called before the store has taken a change in.
      await Promise.resolve();
      const found = isFull ? await store.checker.findAllIssues() : store.checker.quickIssues;
      issuesOf = (state) => found.get(state) ?? (!isFull && state.hasIssuesFrom('async') ? state.issues : undefined);
    }
    const errors = addErrors({}, store.root, issuesOf);
    return Object.keys(errors).length > 0 ? { values: {}, errors } : { values, errors: {} };
  }

  /** Submits through react-hook-form. Resolves to whether `send` was called and left no issue behind. */
  async handleSubmit(send: (values: unknown) => Promise<void>): Promise<boolean> {
    const { store } = this;
    let isAccepted = false;
    const settle = (errors: FieldErrors): Outcome | undefined => {
      const { outcome, ...rest } = this.#checked;
      this.#checked = {};
      this.#isResolving = false;
      if (!this.#options.isOwnForm) this.#pull(errors);
      if ('failure' in rest) throw rest.failure;
      return outcome;
    };
    const onValid = async (values: FieldValues): Promise<void> => {
      // A host's resolver may lack this form's own checks, or be missing altogether.
      const outcome = settle({}) ?? (await store.checker.checkFully(store.root));
      if (!outcome.ok) return;
      await send(withHostValues(store.spec, outcome.value, values));
      isAccepted = true;
      store.root.walk((state) => (isAccepted &&= !state.hasIssuesFrom('external')));
    };
    let failed: { failure: unknown } | undefined;
    const onInvalid = (errors: FieldErrors): void => {
      // Thrown from here, it would leave an older react-hook-form submitting for good.
      try {
        settle(errors);
      } catch (failure) {
        failed = { failure };
      }
    };

    this.#isResolving = this.#ownsFocus = true;
    try {
      await this.withFullChecks(this.#form.handleSubmit(onValid, onInvalid));
    } finally {
      this.#isResolving = false;
      // The summary takes the focus. react-hook-form would move it to the first error, now and once more on a timer.
      setTimeout(() => (this.#ownsFocus = false));
    }
    if (failed) throw failed.failure;
    return isAccepted;
  }
}
