import { isSameJson } from './is-same-json.ts';

/** A host that has not handed a change back by now never will: it joined that change with a later one. */
const ECHO_TIMEOUT_MS = 10_000;

/** Tells the host's own new `value` from one of the builder's changes on its way back, however late or copied. */
export class Echoes {
  #given: unknown;
  #sent: unknown[] = [];
  #sentAt = 0;

  constructor(given: unknown) {
    this.#given = given;
  }

  expect(value: unknown): void {
    this.#sent.push(value);
    this.#sentAt = Date.now();
  }

  isExternalChange(value: unknown, shown: unknown): boolean {
    const before = this.#given;
    this.#given = value;
    if (value === before) return false;
    if (Date.now() - this.#sentAt > ECHO_TIMEOUT_MS && isSameJson(before, shown)) this.#sent = [];
    const same = this.#sent.indexOf(value);
    // A host that renders with a fresh copy of its old value has not answered yet.
    if (same < 0 && this.#sent.length > 0 && isSameJson(value, before)) return false;
    const index = same < 0 ? this.#sent.findIndex((sent) => isSameJson(sent, value)) : same;
    if (index >= 0) {
      this.#sent.splice(0, index + 1);
      return false;
    }
    this.#sent = [];
    const text = JSON.stringify(value);
    return text !== JSON.stringify(before) && text !== JSON.stringify(shown);
  }
}
