// json-logic-js runs the operators. Names and the count of work are Formwork's own, and reach it through one hook.
import jsonLogic from 'json-logic-js';
import { isArray, isRecord, type Json } from '../json/value.ts';
import { OVER_BUDGET } from '../validation/budget.ts';
import type { Meter } from './rule.ts';

/** `item` is the entry that an operator such as `map` has reached. */
type Hook = (evaluation: Evaluation, item: unknown, values: unknown[]) => unknown;

export interface Evaluation {
  values: readonly (Json | undefined)[];
  meter: Meter;
  choice: unknown;
}

const HOOK = 'formwork_hook';
const MAX_DEPTH = 256;
export const CHARACTERS_PER_STEP = 32;

let current: Evaluation | undefined;

/** Logic that calls `hook` with the results of `operands`. */
export const hooked = (hook: Hook, ...operands: unknown[]): unknown => ({ [HOOK]: [hook, ...operands] });

function callHook(this: unknown, hook: Hook, ...values: unknown[]): unknown {
  return hook(current as Evaluation, this, values);
}

/** An operator's work grows with its operands, so a value is paid for by its size each time that it is read. */
export function chargeBudget(value: unknown, meter: Meter, depth = 0): void {
  meter.spend(depth > MAX_DEPTH ? Infinity : 1 + (typeof value === 'string' ? value.length / CHARACTERS_PER_STEP : 0));
  if (typeof value === 'object' && value) for (const part of Object.values(value)) chargeBudget(part, meter, depth + 1);
}

/** Own keys only, so that a rule reaches nothing but data. */
export function valueAt(start: unknown, keys: readonly string[]): unknown {
  return keys.reduce((value, key) => {
    const holdsKeys = isArray(value) || isRecord(value) || typeof value === 'string';
    return holdsKeys && Object.hasOwn(Object(value), key) ? (value as Record<string, unknown>)[key] : undefined;
  }, start);
}

/** Operands that make no sense together give `null`. */
export function applyLogic(logic: unknown, evaluation: Evaluation): unknown {
  jsonLogic.add_operation(HOOK, callHook);
  current = evaluation;
  try {
    return jsonLogic.apply(logic as jsonLogic.RulesLogic);
  } catch (error) {
    if (error === OVER_BUDGET) throw error;
    return null;
  } finally {
    current = undefined;
  }
}
