import { createContext, Script } from 'node:vm';

// `vm` is here only for its timeout, the one thing that can stop a regular expression that backtracks for ever.
// The script is this fixed call; nothing that a caller sent is ever run as code.
const context = createContext({ work: undefined });
const callWork = new Script('work()');

export const OUT_OF_TIME: unique symbol = Symbol('out of time');

/** The most by which the clock's limit is stretched from one try to the next. */
const MAX_STRETCH = 4;

function cpuMilliseconds(): number {
  // Node 22 before 22.19 can only count the whole process.
  const { user, system } = (process as Partial<NodeJS.Process>).threadCpuUsage?.() ?? process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * Runs `work` until it ends or has used about `limit` ms of the processor. `vm` can only watch the clock, so work that
 * was stopped because a busy machine gave it less than that is started again, with longer.
 */
export function withinCpuLimit<Value>(limit: number, work: () => Value): Value | typeof OUT_OF_TIME {
  if (limit === Infinity) return work();
  for (let timeout = limit; ;) {
    const start = cpuMilliseconds();
    context.work = work;
    try {
      return callWork.runInContext(context, { timeout: Math.ceil(timeout) }) as Value;
    } catch (error) {
      if ((error as { code?: string }).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    } finally {
      context.work = undefined;
    }
    const share = (cpuMilliseconds() - start) / limit;
    if (share > 0.75) return OUT_OF_TIME;
    timeout *= Math.min(1.2 / share, MAX_STRETCH);
  }
}
