// Keeps a store's values and issues in step with react-hook-form's, in both directions.
import type { FieldErrors, FieldValues, FormState, UseFormReturn } from 'react-hook-form';
import type { FieldIssue } from '../../widget.ts';
import type { Values } from '../data.ts';
import type { FieldState } from '../field-state.ts';
import { formName } from '../names.ts';
import type { FormStore } from '../store.ts';
import { pullErrors, pushErrors } from './form-errors.ts';
import { FormValues } from './form-values.ts';
import { type FocusHandler, Registry } from './registry.ts';

export interface ConnectionOptions {
  form: UseFormReturn;
  store: FormStore;
  /** The `name` of a `<Fields>`. */
  prefix: string | undefined;
  /** `<Form>` made this form, and gave it its resolver. */
  isOwnForm: boolean;
  /** The values sit beside the host's own, as those of a `<Fields>` with no name do. */
  isShared: boolean;
  /** What counts as not dirty. */
  defaults: Values;
}

export interface BridgeEvents {
  onFocus: FocusHandler;
  /** The form was reset from outside. Adopt its defaults after the next render. */
  onReset(this: void): void;
  /** The host's own `handleSubmit` has begun. What this gives is called once it has ended. */
  onSubmit?(this: void): (isAccepted: boolean) => void;
}

export class Connection {
  readonly form: UseFormReturn;
  readonly store: FormStore;
  readonly prefix: string | undefined;
  readonly isOwnForm: boolean;
  readonly registry: Registry;
  readonly values: FormValues;
  defaults: Values;
  /** Every field is kept registered, and not only those that have been used. */
  registersAll: boolean;
  errors: FieldErrors = {};
  wasReset = false;
  /** Set from the start of a submit until react-hook-form has its errors. Each side's are out of date meanwhile. */
  isResolving = false;
  /** react-hook-form's requests to move the focus are ignored. */
  ownsFocus = false;
  #events: BridgeEvents | undefined;
  #stopFollowing: (() => void) | undefined;
  #isQuiet = false;
  #isReloadDue = false;
  #touchedFields: unknown;
  #issuesBefore: [FieldState, readonly FieldIssue[]][] = [];
  #keptIssues: [FieldState, readonly FieldIssue[]][] = [];
  #endSubmit: ((isAccepted: boolean) => void) | undefined;
  readonly #hasSummary: boolean;

  constructor({ form, store, prefix, isOwnForm, isShared, defaults }: ConnectionOptions) {
    this.#hasSummary = !prefix && !isShared;
    this.form = form;
    this.store = store;
    this.prefix = prefix;
    this.isOwnForm = isOwnForm;
    this.defaults = defaults;
    // Nobody else can reach a form of our own but through `methods`, so there a field waits until it is used.
    this.registersAll = !isOwnForm;
    this.registry = new Registry(
      form,
      store,
      prefix,
      (...request) => this.ownsFocus || this.#events?.onFocus(...request),
    );
    this.values = new FormValues({
      form,
      prefix,
      registry: this.registry,
      quietly: (change) => this.#writeQuietly(change),
      registersAll: () => this.registersAll,
      defaults: () => this.defaults,
    });
  }

  /** For a subscriber, react-hook-form copies every value on every change. This one knows of its own already. */
  quietly<Value>(change: () => Value): Value {
    if (this.#isQuiet) return change();
    this.#isQuiet = true;
    this.#stopFollowing?.();
    try {
      return change();
    } finally {
      this.#isQuiet = false;
      const callback = ({ name }: { name?: string }): void => this.#reload(name);
      this.#stopFollowing = this.#events && this.form.subscribe({ formState: { values: true }, callback });
    }
  }

  #reload(name: string | undefined): void {
    // A reset sets its values first, which clears their issues, and only then shows that it keeps the errors.
    const issues: [FieldState, readonly FieldIssue[]][] = (this.#issuesBefore = []);
    if (Object.keys(this.errors).length > 0)
      this.store.root.walk((state) => state.issues.length > 0 && void issues.push([state, state.issues]));
    // Older versions give a reset the name of the last edit, so the name must account for all that changed.
    const isNamed = ({ path }: FieldState): boolean => {
      const [one, other] = [`${name}.`, `${formName(path, this.prefix)}.`];
      return path.length === 0 || one.startsWith(other) || other.startsWith(one);
    };
    this.store.reload(name !== undefined && ((changed) => changed.every(isNamed)));
  }

  /** After a reset with `keepErrors`, shows again those that its new values have cleared. */
  restoreKeptIssues(): void {
    for (const [state, issues] of this.#keptIssues.splice(0))
      if (!state.isRemoved && state.issues.length === 0) state.setIssues('external', issues);
    this.store.tellOfIssues();
  }

  /** A host that watches the form may answer a change by setting another value, which is then looked for. */
  #writeQuietly<Value>(change: () => Value): Value {
    if (this.registersAll && !this.#isReloadDue) {
      this.#isReloadDue = true;
      queueMicrotask(() => {
        this.#isReloadDue = false;
        if (this.#events) this.store.reload(true);
      });
    }
    return this.quietly(change);
  }

  /** Where every field is kept registered, registers those that are not. With `anew`, all of them. */
  register(anew?: boolean): void {
    if (this.registersAll) this.quietly(() => this.registry.registerWithin(this.store.root, anew));
  }

  pull(errors = this.errors): void {
    this.quietly(() => {
      pullErrors(this.store, errors, this.prefix, this.#hasSummary);
      this.store.tellOfIssues();
    });
  }

  #push(): void {
    const { withNewIssues } = this.store;
    if (this.isResolving || this.#isQuiet || withNewIssues.size === 0) return;
    this.quietly(() => pushErrors(this.form, withNewIssues, this.prefix));
  }

  #hear(state: Partial<FormState<FieldValues>>): void {
    const { errors = this.errors, touchedFields, isSubmitting, isSubmitSuccessful = false } = state;
    if (isSubmitting && !this.ownsFocus) this.#endSubmit ??= this.#events?.onSubmit?.();
    if (!isSubmitting) {
      this.#endSubmit?.(isSubmitSuccessful);
      this.#endSubmit = undefined;
    }
    // There is no event for a reset, but it is the one thing that replaces this object.
    const isReset = this.#touchedFields !== undefined && touchedFields !== this.#touchedFields;
    this.#touchedFields = touchedFields;
    if (isReset) this.#keptIssues = errors === this.errors && !this.#isQuiet ? this.#issuesBefore : [];
    this.errors = errors;
    if (this.#isQuiet) return;
    if (isReset) {
      this.wasReset = true;
      this.#events?.onReset();
    }
    if (!this.isResolving) this.pull();
  }

  /** Call it within `quietly`. It lasts until the function that it gives is called. */
  open(events: BridgeEvents): () => void {
    // Any member of `formState` can be followed, though the type of this option lists only some.
    const formState = { errors: true, isSubmitting: true };
    const stopHearing = this.form.subscribe({
      formState,
      callback: (state) => this.#hear(state),
    });
    const stopPushing = this.store.issues.listen(() => this.#push());
    this.#events = events;
    this.store.isLive = true;
    return () => {
      this.#events = this.#touchedFields = undefined;
      this.#stopFollowing?.();
      this.#stopFollowing = undefined;
      stopHearing();
      stopPushing();
      this.store.isLive = false;
      this.store.stop();
    };
  }
}
