// Checking and submitting through react-hook-form.
import type { FieldErrors, FieldValues, ResolverOptions, ResolverResult } from 'react-hook-form';
import { checkValues, checkValuesAsync, type Outcome } from '../check-values.ts';
import { type FieldState, NONE } from '../field-state.ts';
import type { Connection } from './connection.ts';
import { addErrors } from './form-errors.ts';
import { checkHostFields, hostFieldsIn } from './host-fields.ts';
import { withHostValues } from './host-values.ts';

export class Submitter {
  readonly #connection: Connection;
  #fullChecksAsked = 0;
  #hostNames: string[] = [];
  #checked: { outcome?: Outcome; failure?: unknown } = {};

  constructor(connection: Connection) {
    this.#connection = connection;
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
  async resolve(values: FieldValues, options: ResolverOptions<FieldValues>): Promise<ResolverResult> {
    const connection = this.#connection;
    const { store } = connection;
    const hostFields = hostFieldsIn(options);
    this.#hostNames = hostFields.map(({ name }) => name.split('.')[0] ?? name);
    const isFull = this.#fullChecksAsked > 0;
    let issuesOf = (state: FieldState): FieldState['issues'] | undefined => state.issues;
    if (isFull && connection.isResolving) {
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
    const errors = addErrors(
      hostFields.length > 0 ? await checkHostFields(hostFields, values) : {},
      store.root,
      issuesOf,
    );
    return Object.keys(errors).length > 0 ? { values: {}, errors } : { values, errors: {} };
  }

  /** What `onSubmit` would get, for values that have just been found valid. */
  async toRecord(values: FieldValues): Promise<FieldValues> {
    const { store } = this.#connection;
    const outcome = store.spec.adapter?.waits
      ? await checkValuesAsync(store, store.root)
      : checkValues(store, store.root);
    return withHostValues(
      store.spec,
      outcome.ok ? outcome.value : store.getValues(),
      values,
      this.#hostNames,
    ) as FieldValues;
  }

  /** Submits through react-hook-form. Resolves to whether `send` was called and left no issue behind. */
  async handleSubmit(send: (values: unknown) => Promise<void>): Promise<boolean> {
    const connection = this.#connection;
    const { store } = connection;
    let isAccepted = false;
    const settle = (errors: FieldErrors): Outcome | undefined => {
      const { outcome, ...rest } = this.#checked;
      this.#checked = {};
      connection.isResolving = false;
      if (!connection.isOwnForm) connection.pull(errors);
      if ('failure' in rest) throw rest.failure;
      return outcome;
    };
    const onValid = async (values: FieldValues): Promise<void> => {
      // A host's resolver may lack this form's own checks, or be missing altogether.
      const outcome = settle({}) ?? (await store.checker.checkFully(store.root));
      if (!outcome.ok) return;
      await send(withHostValues(store.spec, outcome.value, values, this.#hostNames));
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

    connection.isResolving = connection.ownsFocus = true;
    try {
      await this.withFullChecks(connection.form.handleSubmit(onValid, onInvalid));
    } finally {
      connection.isResolving = false;
      // The summary takes the focus. react-hook-form would move it to the first error, now and once more on a timer.
      setTimeout(() => (connection.ownsFocus = false));
    }
    if (failed) throw failed.failure;
    return isAccepted;
  }
}
