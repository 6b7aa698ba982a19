/** A smaller body never waits. */
const LARGE_BYTES = 100_000;

/** Parsed JSON takes many times the memory of its bytes, so large bodies take turns at being parsed and worked on. */
export class ByteSemaphore {
  #free: number;
  readonly #waiting: { bytes: number; enter(): void }[] = [];

  /** `bytes` must be room for the largest body. */
  constructor(bytes: number) {
    this.#free = bytes;
  }

  #admit(): void {
    for (let next; (next = this.#waiting[0]) && next.bytes <= this.#free; this.#waiting.shift()) {
      this.#free -= next.bytes;
      next.enter();
    }
  }

  async run<Value>(bytes: number, work: () => Promise<Value>): Promise<Value> {
    if (bytes < LARGE_BYTES) return work();
    await new Promise<void>((enter) => {
      this.#waiting.push({ bytes, enter });
      this.#admit();
    });
    try {
      return await work();
    } finally {
      this.#free += bytes;
      this.#admit();
    }
  }
}
