import { withDescription } from '../types/descriptions.ts';
import type { Advisor } from './advisor.ts';
import { checkFormula } from './check-formula.ts';
import { checkLevel, checkProperties, ignore, warn } from './check-properties.ts';
import { nearest, nearestPath, nearestType } from './nearest.ts';

export const advisor: Advisor = {
  nearest,
  nearestPath,
  nearestType,
  withDescription,
  checkProperties,
  warn,
  ignore,
  checkLevel,
  checkFormula,
};
