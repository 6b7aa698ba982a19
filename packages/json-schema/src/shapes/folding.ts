import type { SchemaValidator } from '../schema/validator.ts';
import { type Outline, outlineOf } from './outline.ts';
import type { PartRequest } from './shape.ts';

/** Which sections behind a `$ref` open on request. */
export type Folding = 'recursive' | 'optional' | 'all';

const hasFields = ({ properties, keywords }: Outline): boolean =>
  Object.keys(properties).length > 0 || keywords.prefixItems !== undefined;

const isFilled = (value: unknown): boolean => Object.values(value ?? {}).some((part) => part !== undefined);

/** Whether a part that does not hold its own kind opens on request. A single control or a list of rows never does. */
export function isFoldable(
  folding: Folding,
  { isRequired, ui }: PartRequest,
  outline: Outline,
  validator: SchemaValidator,
): boolean {
  if (folding === 'recursive') return false;
  // Every use of a model looks the same and starts empty, so a part with a uiSchema or a default stays in place.
  const staysInPlace = (isRequired && !outline.isNullable) || isFilled(ui) || isFilled(outline.keywords.default);
  if (folding === 'optional' && staysInPlace) return false;
  return hasFields(outline) || outline.unions.flat().some((variant) => hasFields(outlineOf([variant], validator)));
}
