import type { Properties } from '../definition/properties.ts';
import type { RuleAdvisor } from '../logic/rule.ts';
import type { FieldType } from '../types/field-type.ts';

/** What helps a definition's author, and changes no result. A form in production reads definitions without it. */
export interface Advisor extends RuleAdvisor {
  nearestType(word: string, types: ReadonlyMap<string, FieldType>): string | undefined;
  withDescription(type: FieldType): FieldType;
  /** Without a type, they are the definition's own. */
  checkProperties(reader: Properties, type?: FieldType): void;
  warn(reader: Properties, property: string, code: string, what: string): undefined;
  /** Warns of a property that has no effect. */
  ignore(reader: Properties, property: string, reason: string): undefined;
  checkLevel(level: unknown, reader: Properties): void;
}

export const didYouMean = (meant: string | undefined): string => (meant ? `Did you mean “${meant}”?` : '');
