import type { FieldState } from './field-state.ts';
import { Observable } from './observable.ts';

interface Work {
  state: FieldState;
  controller: AbortController;
  /** Settles when the work does, or when it is aborted. */
  ended: Promise<unknown>;
  notice: string | undefined;
}

/** What widgets are still doing for their fields, such as reading a file. */
export class PendingWork extends Observable {
  readonly #running = new Set<Work>();
  /** Takes in what the page shows, which may start work. For a submit that comes with no event. */
  readPage: (() => void) | undefined;
  /** What to say of the work that is being waited for. */
  notice: string | undefined;

  run<Value>(state: FieldState, start: (signal: AbortSignal) => Promise<Value>, notice?: string): Promise<Value> {
    const controller = new AbortController();
    const { signal } = controller;
    const aborted = new Promise((resolve) => signal.addEventListener('abort', resolve));
    const result = start(signal);
    const work = { state, controller, notice, ended: Promise.race([aborted, result]) };
    const forget = (): void => void this.#running.delete(work);
    this.#running.add(work);
    work.ended.then(forget, forget);
    this.abortOrphans();
    return result;
  }

  /** Waits for the work of the fields that `isWanted` picks, and for any that this starts. It rejects if some fails. */
  async finish(isWanted: (state: FieldState) => boolean): Promise<void> {
    for (const work of this.#running) {
      if (!isWanted(work.state)) continue;
      this.#say(work.notice);
      await work.ended.finally(() => this.#say(undefined));
    }
  }

  #say(notice: string | undefined): void {
    this.notice = notice;
    this.notify();
  }

  get isIdle(): boolean {
    return this.#running.size === 0;
  }

  /** Stops the work of fields that have gone. */
  abortOrphans(): void {
    for (const { state, controller } of this.#running) if (state.isRemoved || state.isHidden) controller.abort();
  }

  abortAll(): void {
    for (const { controller } of this.#running) controller.abort();
  }
}
