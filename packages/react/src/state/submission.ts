import type { JsonObject } from '@formwork/spec';
import { Observable } from './observable.ts';
import { issuesIn, report } from './report.ts';
import type { FormStore } from './store.ts';

/** It may return or throw `{issues}`, which land on their fields. */
export type SubmitHandler<Values = JsonObject> = (values: Values) => unknown;

/** A second press this soon, with nothing changed, is a double click. */
const REPEAT_MS = 1000;

export class Submission extends Observable {
  busy = false;
  /** How many attempts have failed since the last success. Each one moves the focus to the summary. */
  failures = 0;
  readonly #store: FormStore;
  #last = { time: -Infinity, version: -1 };

  constructor(store: FormStore) {
    super();
    this.#store = store;
  }

  /** Runs something that may leave issues showing, one at a time. Resolves to whether it went well. */
  async attempt(action: () => Promise<boolean>): Promise<boolean> {
    if (this.busy) return false;
    this.busy = true;
    this.notify();
    let isDone = false;
    try {
      isDone = await action();
    } catch (error) {
      const issues = issuesIn(error);
      if (issues.length === 0) {
        console.error(error);
        issues.push({
          path: [],
          code: 'submit_failed',
          message: this.#store.settings.translator.message('submit_failed'),
        });
      }
      report(this.#store, issues);
    }
    this.failures = isDone ? 0 : this.failures + 1;
    this.busy = false;
    this.notify();
    return isDone;
  }

  /** Resolves to whether the answers were accepted. */
  async submit(onSubmit: SubmitHandler<unknown>): Promise<boolean> {
    const { values } = this.#store;
    if (values.version === this.#last.version && performance.now() - this.#last.time < REPEAT_MS) return false;
    const isAccepted = await this.attempt(() => this.#send(onSubmit));
    if (isAccepted) this.#last = { time: performance.now(), version: values.version };
    return isAccepted;
  }

  async #send(onSubmit: SubmitHandler<unknown>): Promise<boolean> {
    const store = this.#store;
    const outcome = await store.checker.checkFully(store.root);
    // What was typed while the checks were out has not been checked.
    if (!outcome) return this.#send(onSubmit);
    report(store, []);
    if (!outcome.ok) return false;
    const issues = issuesIn(await onSubmit(outcome.value));
    if (issues.length > 0) report(store, issues);
    return issues.length === 0;
  }

  reset(): void {
    this.failures = 0;
    this.notify();
  }
}
