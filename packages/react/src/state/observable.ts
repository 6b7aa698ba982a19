/** Something that a component can follow with `useObserved`. */
export class Observable {
  #version = 0;
  #listeners: (() => void)[] = [];

  get version(): number {
    return this.#version;
  }

  readonly listen = (listener: () => void): (() => void) => {
    this.#listeners = [...this.#listeners, listener];
    return () => {
      this.#listeners = this.#listeners.filter((other) => other !== listener);
    };
  };

  notify(): void {
    this.#version++;
    for (const listener of this.#listeners) listener();
  }
}
