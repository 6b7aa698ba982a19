/** Which answers a change touches. */
export interface Touched {
  /** Those with a value at this path or, without one, all. */
  path: string | undefined;
  /** Of those, the ones with this choice. */
  choice?: unknown;
  /** Those with no value at this top-level path, instead. */
  isBlank?: boolean;
  /** Those for which this is true. If the server cannot run it, `path` gives the most that there can be. */
  where?: string;
  /** Nothing tells which of them, so this is the most that there can be. */
  isAtMost?: boolean;
}

/** Something in a new definition that may matter to the answers that were given under the old one. */
export interface Change {
  /** The field's label. */
  title: string;
  touched: Touched;
  /** Goes on from "12 answers". */
  fact: `${'have' | 'use' | 'lack'} ${string}`;
  consequence: string;
}

export const MUST_BE_MENDED = 'Whoever edits such an answer has to correct it.';

export const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
