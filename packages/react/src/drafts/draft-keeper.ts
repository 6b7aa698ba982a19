import { MODULES } from '../on-demand/modules.ts';
import type { Steps } from '../pages/steps.ts';
import { Observable } from '../state/observable.ts';
import type { FormStore } from '../state/store.ts';

export type DraftStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/** One form's place in a storage. A storage that is full or blocked costs the draft, and nothing else. */
export class DraftKeeper extends Observable {
  wasRestored = false;
  /** The last draft could not be kept. */
  hasFailed = false;
  /** Set while a change is waiting to be saved. */
  timer: ReturnType<typeof setTimeout> | undefined;
  readonly #key: string;
  readonly #storage: () => DraftStorage;

  constructor(key: string, storage: () => DraftStorage) {
    super();
    this.#key = `formwork:draft:${key}`;
    this.#storage = storage;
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

  show(news: Partial<Pick<DraftKeeper, 'wasRestored' | 'hasFailed'>>): void {
    Object.assign(this, news);
    this.notify();
  }

  /** Says whether a save was due. */
  cancel(): boolean {
    const wasDue = this.timer !== undefined;
    clearTimeout(this.timer);
    this.timer = undefined;
    return wasDue;
  }

  clear(): void {
    this.cancel();
    this.use((storage, key) => storage.removeItem(key));
    this.show({ wasRestored: false, hasFailed: false });
  }

  /** Keeps the draft until the function that this gives is called. */
  keep(store: FormStore, steps: Steps | undefined): () => void {
    let stop: (() => void) | false | undefined;
    MODULES.extras().then(
      ({ keepDraft }) => (stop ??= keepDraft(this, store, steps)),
      () => this.show({ hasFailed: true }),
    );
    return () => {
      if (stop) stop();
      stop = false;
    };
  }
}
