import type { Limits } from '../spec.ts';

/** Rows times fields can be huge though each is within its limit, so the product is bounded too. */
export const STEPS_PER_CONTROL = 20;
export const OVER_BUDGET: Error = new RangeError('Over budget');

export const budgetOf = (limits: Limits): number => limits.controls * STEPS_PER_CONTROL;
