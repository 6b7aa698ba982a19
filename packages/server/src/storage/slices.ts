// Long work is cut into slices, by rows and by bytes, so that it fills neither the memory nor the event loop.
import { setImmediate } from 'node:timers/promises';

export const ROWS_AT_ONCE = 250;
const BYTES_AT_ONCE = 2_000_000;
export const SLICE_MS = 10;

/** Lets the requests that are waiting have their turn. */
export const yieldToEventLoop = (): Promise<void> => setImmediate();

/** For work whose cost cannot be told from its size. */
export class Pacer {
  #due = performance.now() + SLICE_MS;

  get isDue(): boolean {
    return performance.now() > this.#due;
  }

  async pause(): Promise<void> {
    await yieldToEventLoop();
    this.#due = performance.now() + SLICE_MS;
  }
}

/** An item that is larger than a slice has one to itself. */
export function* slicesOf<Item>(items: readonly Item[], bytesOf: (item: Item) => number): Generator<Item[]> {
  let slice: Item[] = [];
  let bytes = 0;
  for (const item of items) {
    const size = bytesOf(item);
    if (slice.length === ROWS_AT_ONCE || (slice.length > 0 && bytes + size > BYTES_AT_ONCE)) {
      yield slice;
      [slice, bytes] = [[], 0];
    }
    slice.push(item);
    bytes += size;
  }
  if (slice.length > 0) yield slice;
}

/** Keeps a statement under both engines' limits on parameters. */
export function* batches<Item>(items: readonly Item[], size = 1000): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}
