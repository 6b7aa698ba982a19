import type { FieldState } from './field-state.ts';

interface Work {
  state: FieldState;
  controller: AbortController;
  /** Settles when the work does, or when it is aborted. */
  ended: Promise<unknown>;
}

/** What widgets are still doing for their fields, such as reading a file. */
export class PendingWork {
  readonly #running = new Set<Work>();
  /** Takes in what the page shows, which may start work. For a submit that comes with no event. */
  readPage: (() => void) | undefined;

  run<Value>(state: FieldState, start: (signal: AbortSignal) => Promise<Value>): Promise<Value> {
    const controller = new AbortController();
    const { signal } = controller;
    const aborted = new Promise((resolve) => signal.addEventListener('abort', resolve));
    const result = start(signal);
    const work = { state, controller, ended: Promise.race([aborted, result]) };
    const forget = (): void => void this.#running.delete(work);
    this.#running.add(work);
    work.ended.then(forget, forget);
    this.abortOrphans();
    return result;
  }

  /** Waits for the work of the fields that `isWanted` picks, and for any that this starts. It rejects if some fails. */
  async finish(isWanted: (state: FieldState) => boolean): Promise<void> {
    for (const work of this.#running) if (isWanted(work.state)) await work.ended;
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
