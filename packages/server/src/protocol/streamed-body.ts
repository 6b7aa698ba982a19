import { IncomingMessage } from 'node:http';
import type { Hash } from 'node:crypto';
import { HttpError } from './errors.ts';

const SILENCE_MS = 60_000;

/** V8 lets some 80 MB of spent chunks pile up before it collects them. This frees one that has its memory to itself. */
function free({ buffer, byteLength }: Buffer): void {
  if (buffer instanceof ArrayBuffer && buffer.byteLength === byteLength) buffer.transfer(0);
}

/** A body that is read once, as it arrives, and is never held whole. */
export class StreamedBody {
  /** Unknown for one that is sent in chunks. */
  readonly size: number | undefined;
  readonly #request: IncomingMessage;
  readonly #source: AsyncIterator<Buffer>;
  readonly #peeked: Buffer[] = [];
  #signed: { hash: Hash; check(hash: Hash): void } | undefined;
  #isTaken = false;

  constructor(request: IncomingMessage) {
    const length = request.headers['content-length'];
    this.size = length === undefined ? undefined : Number(length);
    this.#request = request;
    // The connection outlives a refusal, which is yet to be sent on it.
    this.#source = request.iterator({ destroyOnReturn: false });
  }

  /** `check` gets the hash of the whole, and what it throws takes the place of the body's end. */
  verify(hash: Hash, check: (hash: Hash) => void): void {
    this.#signed = { hash, check };
  }

  async #next(): Promise<Buffer | undefined> {
    const timer = setTimeout(() => this.#request.destroy(), SILENCE_MS);
    try {
      const next = await this.#source.next();
      return next.done ? undefined : next.value;
    } catch {
      throw HttpError.of(400, 'body', 'body', 'The body was broken off');
    } finally {
      clearTimeout(timer);
    }
  }

  /** Its first bytes, which `chunks` still gives. */
  async head(length: number): Promise<Buffer> {
    let size = this.#peeked.reduce((sum, chunk) => sum + chunk.length, 0);
    for (let chunk; size < length && (chunk = await this.#next()); size += chunk.length) this.#peeked.push(chunk);
    return Buffer.concat(this.#peeked, Math.min(size, length));
  }

  /** A chunk is good only until the next is asked for. */
  async *chunks(): AsyncGenerator<Buffer> {
    if (this.#isTaken) throw new Error('A streamed body can be read only once');
    this.#isTaken = true;
    // An injected request's bytes are its caller's, and a host's own listener may keep what it is given.
    const ownsChunks = this.#request instanceof IncomingMessage && this.#request.listenerCount('data') === 0;
    for (let chunk; (chunk = this.#peeked.shift() ?? (await this.#next()));) {
      this.#signed?.hash.update(chunk);
      yield chunk;
      if (ownsChunks) free(chunk);
    }
    this.#signed?.check(this.#signed.hash);
  }

  /** Drops what is left. A browser that is cut off while it sends may never show the answer. */
  async drain(): Promise<void> {
    await this.#source.return?.();
    this.#request.resume();
  }
}
