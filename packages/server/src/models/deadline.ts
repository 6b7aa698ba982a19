import { createContext, Script } from 'node:vm';
import { HttpError } from '../http/errors.ts';

const BASE_MS = 250;
const BYTES_PER_EXTRA_MS = 5000;

// `vm` is here only for its timeout, the one thing that can stop a regular expression that backtracks for ever.
// The script is this fixed call; nothing that a caller sent is ever run as code.
const context = createContext({ work: undefined });
const callWork = new Script('work()');

/** Runs the synchronous part of `work`, and refuses the request if that takes too long for input of this size. */
export function withinDeadline<Value>(bytes: number, work: () => Value): Value {
  context.work = work;
  try {
    return callWork.runInContext(context, { timeout: BASE_MS + Math.ceil(bytes / BYTES_PER_EXTRA_MS) }) as Value;
  } catch (error) {
    if ((error as { code?: string }).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    const message = 'This took too long to check. A pattern or a rule in the definition may be at fault';
    throw HttpError.fromIssues([{ path: [], code: 'too_slow', message }]);
  } finally {
    context.work = undefined;
  }
}
