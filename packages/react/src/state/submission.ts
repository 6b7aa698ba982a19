import type { JsonObject } from '@formwork/spec';
import type { Bridge } from './bridge/bridge.ts';
import { Observable } from './observable.ts';
import { issuesIn, report } from './report.ts';

export interface SubmitDetails {
  /** The button that was pressed. */
  submitter: HTMLButtonElement | HTMLInputElement | null;
}

/** It may return or throw `{issues}`, which land on their fields. */
export type SubmitHandler<Values = JsonObject> = (values: Values, details: SubmitDetails) => unknown;

/** A Next.js action that has called `redirect()` rejects with this, while the router is already on its way. */
const isRedirect = (error: unknown): boolean =>
  String((error as { digest?: unknown } | undefined)?.digest).startsWith('NEXT_REDIRECT');

/** A second press this soon, with nothing changed, is a double click. */
const REPEAT_MS = 1000;

export class Submission extends Observable {
  readonly #bridge: Bridge;
  hasRedirected = false;
  /** Something was entered while the answers were on their way, so the focus must stay. */
  isBeingEdited = false;
  #isBusy = false;
  #failures = 0;
  #last: SubmitDetails & { time: number; edits: number } = { time: -Infinity, edits: -1, submitter: null };

  constructor(bridge: Bridge) {
    super();
    this.#bridge = bridge;
  }

  get isBusy(): boolean {
    return this.#isBusy;
  }

  /** How many attempts have failed since the last success. Each one moves the focus to the summary. */
  get failures(): number {
    return this.#failures;
  }

  #showFailure(error: unknown): void {
    const { store } = this.#bridge;
    const issues = issuesIn(error);
    if (issues.length === 0) {
      console.error(error);
      issues.push({ path: [], code: 'submit_failed', message: store.settings.translator.message('submit_failed') });
    }
    report(store, issues);
  }

  /** Runs something that may leave issues showing, one at a time. Resolves to whether it went well. */
  async attempt(action: () => Promise<boolean>): Promise<boolean> {
    if (this.#isBusy) return false;
    this.#isBusy = true;
    this.isBeingEdited = false;
    this.notify();
    const isDone = await action().catch((error: unknown) => (this.#showFailure(error), false));
    this.#failures = isDone ? 0 : this.#failures + 1;
    this.#isBusy = false;
    this.notify();
    return isDone;
  }

  /** Resolves to whether the answers were accepted. */
  async submit(onSubmit: (values: unknown) => unknown, { submitter }: SubmitDetails): Promise<boolean> {
    const { store } = this.#bridge;
    const last = this.#last;
    const isUnchanged = store.edits === last.edits && store.pending.isIdle && submitter === last.submitter;
    if (isUnchanged && performance.now() - last.time < REPEAT_MS) return false;
    let { edits } = store;
    const isAccepted = await this.attempt(() =>
      this.#bridge.submitter.handleSubmit(async (clean) => {
        ({ edits } = store);
        try {
          const issues = issuesIn(await onSubmit(clean), clean);
          if (issues.length > 0) report(store, issues);
        } catch (error) {
          if (isRedirect(error)) this.hasRedirected = true;
          else this.#showFailure(error);
        }
        this.isBeingEdited = edits !== store.edits;
      }),
    );
    if (isAccepted) this.#last = { time: performance.now(), edits, submitter };
    return isAccepted;
  }

  reset(): void {
    this.#last.time = -Infinity;
    this.hasRedirected = false;
    this.#failures = 0;
    this.notify();
  }
}
