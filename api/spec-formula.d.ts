interface Span {
  start: number;
  end: number;
}
interface Step extends Span {
  name: string;
  isBraced: boolean;
}
interface Name extends Span {
  kind: 'name';
  steps: Step[];
}
interface Call extends Span {
  kind: 'call';
  name: string;
  args: Formula[];
}
interface Chain extends Span {
  kind: 'chain';
  first: Formula;
  rest: [operator: string, operand: Formula][];
}
type Formula = Name | Call | Chain | (Span & {
  kind: 'literal';
  value: number | string | boolean;
}) | (Span & {
  kind: 'list';
  items: Formula[];
}) | (Span & {
  kind: 'prefix';
  operator: string;
  operand: Formula;
});
export declare function printFormula(formula: Formula): string;
export declare const printName: (names: readonly string[]) => string;
type ParsedFormula = {
  ok: true;
  formula: Formula;
} | {
  ok: false;
  message: string;
  at: number;
};
export declare function parseFormula(text: string): ParsedFormula;
export declare function findFormulas(text: string): {
  formula: Formula;
  start: number;
  end: number;
}[];
export declare const formulaFunctions: () => ReadonlyMap<string, {
  min: number;
  max: number;
}>;
export type { Formula };