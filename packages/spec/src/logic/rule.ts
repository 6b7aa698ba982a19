import type { Json } from '../json/value.ts';
import type { DataField, Text } from '../tree.ts';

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

export interface Rule {
  readonly inputs: readonly RuleInput[];
  /** `values` are those of the inputs, in order. */
  evaluate(values: readonly (Json | undefined)[], meter: Meter): unknown;
}

export interface FieldLogic {
  readonly visibleWhen: Rule | undefined;
  readonly requiredWhen: Rule | undefined;
  readonly compute: Rule | undefined;
  readonly checks: readonly { rule: Rule; message: Text }[];
}

export const select = (field: DataField): Selection => ({ field, isWhole: false, parts: new Map() });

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
