import type { ByteStore } from '../byte-stores/byte-store.ts';
import { sweepFiles } from '../files/sweep.ts';
import { findReindexJob, listReindexJobs } from '../storage/reindex-jobs.ts';
import { forgetExpired } from '../storage/replays.ts';
import { markForPurge, purgeRetired } from '../storage/retired.ts';
import type { Database } from '../storage/tables.ts';
import { reindex } from './reindex.ts';
import type { Specs } from './specs.ts';

const EVERY_MS = 60_000;

/** Long work. Its progress is in the database, so whatever fails or is cut short is taken up by a later round. */
export class Upkeep {
  readonly #database: Database;
  readonly #specs: Specs;
  readonly #store: ByteStore | undefined;
  readonly #report: (error: unknown) => void;
  readonly #stopping = new AbortController();
  readonly #reindexing = new Map<number, Promise<void>>();
  readonly #timer: NodeJS.Timeout;
  #queue = Promise.resolve();
  #isRoundWaiting = false;
  /** A queue of its own, so that a store that is down holds up no other work. */
  #sweeps = Promise.resolve();
  #isSweepWaiting = false;
  readonly #unfinished = new Set<Promise<unknown>>();

  constructor(database: Database, specs: Specs, store: ByteStore | undefined, report: (error: unknown) => void) {
    this.#database = database;
    this.#specs = specs;
    this.#store = store;
    this.#report = (error) => {
      if (!this.#stopping.signal.aborted) report(error);
    };
    this.#timer = setInterval(() => this.#round(), EVERY_MS).unref();
    this.#round();
  }

  #enqueue(work: (database: Database, signal: AbortSignal) => Promise<void>): void {
    const { signal } = this.#stopping;
    this.#queue = this.#queue
      .then(() => (signal.aborted ? undefined : work(this.#database, signal)))
      .catch(this.#report);
  }

  #round(): void {
    this.sweep();
    if (this.#isRoundWaiting) return;
    this.#isRoundWaiting = true;
    this.#enqueue(async (database, signal) => {
      this.#isRoundWaiting = false;
      for (const { collection } of await listReindexJobs(database)) {
        if (!signal.aborted) await this.indexed(collection).catch(this.#report);
      }
    });
    this.purge();
    this.#enqueue(forgetExpired);
  }

  /** Resolves once a collection's index is up to date, and does the work if nobody in this process is doing it. */
  async indexed(collection: number): Promise<void> {
    while (await findReindexJob(this.#database, collection)) {
      const running =
        this.#reindexing.get(collection) ??
        reindex(this.#database, this.#specs, collection, this.#stopping.signal).finally(() =>
          this.#reindexing.delete(collection),
        );
      this.#reindexing.set(collection, running);
      await running;
    }
  }

  /** As `indexed`, for a request whose own change is stored whether or not this succeeds. */
  tryToIndex(collection: number): Promise<void> {
    return this.indexed(collection).catch(this.#report);
  }

  /** Purges in the background. `released` is a retired collection that was being kept until now. */
  purge(released?: number): void {
    const condemned = released === undefined ? undefined : markForPurge(this.#database, released).catch(this.#report);
    this.#enqueue(async (database, signal) => {
      await condemned;
      await purgeRetired(database, signal);
      this.sweep();
    });
  }

  /** Removes, in the background, the files that nothing holds. */
  sweep(): void {
    const store = this.#store;
    if (!store || this.#isSweepWaiting) return;
    this.#isSweepWaiting = true;
    this.#sweeps = this.#sweeps
      .then(() => {
        this.#isSweepWaiting = false;
        return sweepFiles(this.#database, store, this.#stopping.signal);
      })
      .catch(this.#report);
  }

  /** For a request that must tidy up in the database even if the server stops under it. */
  finishBeforeStop<Value>(work: (stopping: AbortSignal) => Promise<Value>): Promise<Value> {
    const running = work(AbortSignal.any([this.#stopping.signal])).finally(() => this.#unfinished.delete(running));
    this.#unfinished.add(running);
    return running;
  }

  async stop(): Promise<void> {
    clearInterval(this.#timer);
    this.#stopping.abort();
    await Promise.allSettled([this.#queue, this.#sweeps, ...this.#reindexing.values(), ...this.#unfinished]);
  }
}
