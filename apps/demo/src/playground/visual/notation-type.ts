/** A way to write a definition as text. */
export interface Notation {
  read(this: void, text: string | Uint8Array, options?: { round: boolean }): unknown;
  write(this: void, data: unknown): string;
  hasComments(this: void, text: string): boolean;
}
