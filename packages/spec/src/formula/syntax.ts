/** Where a part stands in its text: `text.slice(start, end)`. */
export interface Span {
  start: number;
  end: number;
}

/** One part of a path. In braces, a word such as `this` or `and` is an ordinary name. */
export interface Step extends Span {
  name: string;
  isBraced: boolean;
}

export interface Name extends Span {
  kind: 'name';
  steps: Step[];
}

export interface Call extends Span {
  kind: 'call';
  name: string;
  args: Formula[];
}

/** Operators of one level, applied from the left. It is flat, so that a long sum is not a deep one. */
export interface Chain extends Span {
  kind: 'chain';
  first: Formula;
  rest: [operator: string, operand: Formula][];
}

export type Formula =
  | Name
  | Call
  | Chain
  | (Span & { kind: 'literal'; value: number | string | boolean })
  | (Span & { kind: 'list'; items: Formula[] })
  | (Span & { kind: 'prefix'; operator: string; operand: Formula });

/** Loosest first. A level that is plain text is a prefix. */
export const LEVELS: readonly (string | readonly string[])[] = [
  ['or'],
  ['and'],
  'not',
  ['=', '!=', '<', '<=', '>', '>=', 'in'],
  ['+', '-'],
  ['*', '/', '%'],
  '-',
];

export const KEYWORD = /^(?:or|and|not|in|true|false)$/i;
