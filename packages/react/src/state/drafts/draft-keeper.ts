import { Observable } from '../observable.ts';

export type DraftStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/** One form's place in a storage. A storage that is full or blocked costs the draft, and nothing else. */
export class DraftKeeper extends Observable {
  readonly #key: string;
  readonly #storage: () => DraftStorage;
  #status = { wasRestored: false, hasFailed: false, lacksFiles: false };
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(key: string, storage: () => DraftStorage) {
    super();
    this.#key = `formwork:draft:${key}`;
    this.#storage = storage;
  }

  get wasRestored(): boolean {
    return this.#status.wasRestored;
  }

  /** The last draft could not be kept. */
  get hasFailed(): boolean {
    return this.#status.hasFailed;
  }

  /** The last draft had room only without some of its files. */
  get lacksFiles(): boolean {
    return this.#status.lacksFiles;
  }

  /** Says whether the storage allowed it. */
  use(action: (storage: DraftStorage, key: string) => unknown): boolean {
    try {
      action(this.#storage(), this.#key);
      return true;
    } catch {
      return false;
    }
  }

  show(news: { wasRestored?: boolean; hasFailed?: boolean; lacksFiles?: boolean }): void {
    this.#status = { ...this.#status, ...news };
    this.notify();
  }

  /** Saves after a pause, unless a save is due already. */
  schedule(save: () => void, pause: number): void {
    this.#timer ??= setTimeout(save, pause);
  }

  /** Says whether a save was due. */
  cancel(): boolean {
    const wasDue = this.#timer !== undefined;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    return wasDue;
  }

  clear(): void {
    this.cancel();
    this.use((storage, key) => storage.removeItem(key));
    this.show({ wasRestored: false, hasFailed: false, lacksFiles: false });
  }
}
