import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Choice } from '@formwork/spec';
import type { Definitions } from './read-definition.ts';
import type { Item, Lookup, TaskName, TaskOptions } from './tasks.ts';

interface Job {
  definitions: Definitions;
  task: TaskName;
  items: readonly Item[];
  limit: number;
  options: TaskOptions;
}

export type ToWorker =
  /** Without `definitions`, those of the job before stand. */
  | ({ kind: 'job'; definitions: Definitions | undefined } & Omit<Job, 'definitions'>)
  | { kind: 'found'; number: number; found: Choice[] };

export type FromWorker =
  | { kind: 'lookup'; number: number; model: string; ids: string[] }
  | { kind: 'results'; results: unknown[] };

const SCRIPT = new URL(`./worker-thread${extname(import.meta.url)}`, import.meta.url);
const IDLE_MS = 30_000;
/** For what a job does after it has awaited something, where the limit on processor time cannot reach. */
const ABANDON_AFTER_MS = 300_000;

/** Runs large and slow slices on another thread, one at a time. The thread lasts only while it is in use. */
export class TaskWorker {
  /** False where a bundler has left the thread's file behind. */
  readonly isAvailable: boolean = existsSync(SCRIPT);
  #thread: Worker | undefined;
  #loaded: Definitions | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #timer: NodeJS.Timeout | undefined;

  /** As `runSlice`. A job that fills the thread's memory gives no result either. */
  run(job: Job, source: Lookup): Promise<unknown[]> {
    const results = this.#queue.then(() => this.#run(job, source));
    this.#queue = results.catch(() => {});
    return results;
  }

  async #run({ definitions, ...job }: Job, source: Lookup): Promise<unknown[]> {
    const thread = (this.#thread ??= new Worker(SCRIPT, { execArgv: [] }));
    const send = (message: ToWorker): void => thread.postMessage(message);
    this.#stopAfter(ABANDON_AFTER_MS);
    try {
      return await new Promise<unknown[]>((resolve, reject) => {
        thread.removeAllListeners('error').removeAllListeners('exit').removeAllListeners('message');
        thread.on('error', (error: NodeJS.ErrnoException) => {
          if (error.code !== 'ERR_WORKER_OUT_OF_MEMORY') reject(error);
        });
        thread.on('exit', () => {
          if (this.#thread === thread) void this.stop();
          resolve([]);
        });
        thread.on('message', (message: FromWorker) => {
          if (message.kind === 'results') return resolve(message.results);
          const { number, model, ids } = message;
          source.lookup(model, ids, {}).then((found) => send({ kind: 'found', number, found }), reject);
        });
        send({ kind: 'job', ...job, definitions: definitions === this.#loaded ? undefined : definitions });
        this.#loaded = definitions;
      });
    } catch (error) {
      await this.stop();
      throw error;
    } finally {
      this.#stopAfter(IDLE_MS);
    }
  }

  #stopAfter(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.stop(), milliseconds).unref();
  }

  async stop(): Promise<void> {
    const thread = this.#thread;
    this.#thread = this.#loaded = undefined;
    await thread?.terminate();
  }
}
