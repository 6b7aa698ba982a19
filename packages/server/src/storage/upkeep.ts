import { forgetExpired } from './replays.ts';
import { purge, purgeAbandoned } from './retired.ts';
import type { Database } from './tables.ts';

const EVERY_MS = 10 * 60_000;

export interface Upkeep {
  purge(this: void, collection: number): void;
  stop(): Promise<void>;
}

/** Work that no request waits for. Whatever fails or is cut short is taken up by a later round. */
export function startUpkeep(database: Database, report: (error: unknown) => void): Upkeep {
  const stopping = new AbortController();
  let queue = Promise.resolve();
  const add = (work: () => Promise<void>): void => {
    if (!stopping.signal.aborted) queue = queue.then(work).catch(report);
  };
  const round = (): void => {
    add(() => forgetExpired(database));
    add(() => purgeAbandoned(database, stopping.signal));
  };
  round();
  const timer = setInterval(round, EVERY_MS).unref();
  return {
    purge: (collection) => add(() => purge(database, collection, stopping.signal)),
    stop() {
      clearInterval(timer);
      stopping.abort();
      return queue;
    },
  };
}
