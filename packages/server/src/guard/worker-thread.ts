// The other end of `task-worker.ts`.
import { parentPort } from 'node:worker_threads';
import type { Choice, FormSpec } from '@formwork/spec';
import { readWithModels } from './read-definition.ts';
import { runSlice } from './run-slice.ts';
import type { FromWorker, ToWorker } from './task-worker.ts';
import type { Lookup } from './tasks.ts';

const send = (message: FromWorker): void => parentPort?.postMessage(message);

const lookups = new Map<number, (found: Choice[]) => void>();
let lastLookup = 0;
const source: Lookup = {
  lookup: (model, ids) =>
    new Promise((resolve) => {
      lookups.set(++lastLookup, resolve);
      send({ kind: 'lookup', number: lastLookup, model, ids });
    }),
};

let spec: FormSpec;

async function receive(message: ToWorker): Promise<void> {
  if (message.kind === 'found') {
    lookups.get(message.number)?.(message.found);
    lookups.delete(message.number);
    return;
  }
  if (message.definitions) spec = readWithModels(message.definitions, []);
  const { task, items, limit, options } = message;
  send({ kind: 'results', results: await runSlice(spec, task, items, limit, source, options) });
}

// A failure ends the thread, and so reaches whoever waits for it.
parentPort?.on('message', (message: ToWorker) => void receive(message));
