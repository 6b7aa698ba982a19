import type { Formula } from '../formula/syntax.ts';
import { getOwn, isRecord, type Json } from '../json/value.ts';
import type { DataField, Scope, Text } from '../tree.ts';
import type { Clock } from '../validation/clock.ts';

export class RuleError extends Error {
  /** The index of the mistake in a formula. */
  declare at?: number;
}

/** The object that a field belongs to, and those around it. */
export interface Surroundings {
  scope: Scope;
  outer: Surroundings | undefined;
}

/** How much of a field a rule reads. Reading no more than that lets a row refer to a total of its neighbours. */
export interface Selection {
  readonly field: DataField;
  isWhole: boolean;
  readonly parts: Map<DataField, Selection>;
}

export interface RuleInput {
  /** How many objects outwards the field is. It is undefined for the value that a check is about. */
  readonly up: number | undefined;
  readonly selection: Selection;
}

/** Counts work, and throws when there has been too much. */
export interface Meter {
  spend(steps: number): void;
}

export interface RuleContext extends Meter {
  readonly clock: Clock;
}

/** What helps a rule's author. */
export interface RuleAdvisor {
  /** The name that a misspelt one stands for. */
  nearest(word: string, names: Iterable<string>): string | undefined;
  /** The same for a path, among some fields and all that are around a rule. */
  nearestPath(path: string[], within: (DataField | undefined)[], around?: Surroundings): string | undefined;
  checkFormula(formula: Formula, place: RulePlace): void;
}

/** Where in a definition a rule is written. */
export interface RulePlace {
  around: Surroundings;
  /** The field that `this` stands for. */
  own: DataField | undefined;
  maxDepth: number;
  /** Counts the size of every rule in the definition. */
  meter: Meter;
  /** The property that it is written in. `choicesWhen` is asked of each `choice`, and `checks` are about `own`. */
  property?: string;
  advisor: RuleAdvisor | undefined;
  /** A `wrong_kind` can never work. A `doubtful_rule` does something, but hardly what was meant. */
  warn(code: 'not_choice' | 'wrong_kind' | 'doubtful_rule', mistake: RuleError): void;
  /** May refuse what a name in a formula leads to, by throwing. */
  checkName?(name: { start: number }, target: { selection: Selection; isField: boolean }): void;
}

export interface Rule {
  readonly inputs: readonly RuleInput[];
  /** Set for a formula that is only a field's name. `isSpread` says that its path goes through a list. */
  readonly named?: { field: DataField; isSpread: boolean };
  /** Its last value is the number of the row that it runs in. */
  readonly readsRowNumber?: boolean;
  /** `values` are those of the inputs, in order. */
  evaluate(values: readonly (Json | undefined)[], context: RuleContext, choice?: unknown): unknown;
}

export interface FieldLogic {
  readonly visibleWhen?: Rule;
  readonly requiredWhen?: Rule;
  readonly readOnlyWhen?: Rule;
  readonly compute?: Rule;
  readonly defaultFrom?: Rule;
  readonly resetOn?: Rule;
  readonly rowsFrom?: Rule;
  /** Its result is an `Offer`. */
  readonly choicesWhen?: Rule;
  readonly sourceParams?: readonly (readonly [name: string, rule: Rule])[];
  readonly checks: readonly { rule: Rule; message: Text; isWarning: boolean }[];
  /** For each of its texts that has a `{{formula}}`, in each language: its words and its rules, in turn. */
  readonly templates?: ReadonlyMap<string, readonly (string | Rule)[]>;
}

export const select = (field: DataField): Selection => ({ field, isWhole: false, parts: new Map() });

/** `choice` alone is the choice's value. */
export const choiceAt = (choice: unknown, keys: readonly string[]): unknown =>
  (keys.length > 0 ? keys : ['value']).reduce(
    (value, key) => (isRecord(value) ? getOwn(value, key) : undefined),
    choice,
  );

/** JsonLogic's truth, in which an empty list is false. */
export const isTruthy = (value: unknown): boolean => Boolean(value) && !(Array.isArray(value) && value.length === 0);

/** A condition that JsonLogic cannot express, for code that writes definitions. It is given these siblings' values. */
export class Condition {
  readonly names: readonly string[];
  readonly test: (values: readonly (Json | undefined)[]) => boolean;

  constructor(names: Condition['names'], test: Condition['test']) {
    this.names = names;
    this.test = test;
  }
}
