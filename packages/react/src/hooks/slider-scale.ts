import type { Size, ValueField } from '@formwork/spec';
import { attempt, type NumberFormat } from '@formwork/spec/internal';

const tidy = (number: number, digits: number): number => Number(number.toPrecision(digits));

/** From the lowest value that the field takes. Without a step, a decimal slider has ten to a hundred steps. */
function stepsOf(
  { fieldType, properties, options }: ValueField,
  min: number,
  max: number,
): { min: number; step: number } {
  const { step, decimals: places } = (options ?? {}) as NumberFormat;
  const { multipleOf } = properties;
  if (typeof multipleOf === 'number' && multipleOf > 0)
    return { min: tidy(Math.ceil(tidy(min / multipleOf, 12)) * multipleOf, 15), step: multipleOf };
  if (typeof step === 'number' && step > 0) return { min, step };
  if (places === 0 || attempt(() => fieldType.jsonSchema?.(options).type) === 'integer')
    return { min: Math.ceil(min), step: 1 };
  const decimals = [min, max].map((end) => String(end).split('.')[1]?.length ?? 0);
  const wanted = Math.max(...decimals, Math.ceil(1 - Math.log10(max - min || 10)));
  return { min, step: Number(`1e-${Math.min(wanted, places ?? wanted)}`) };
}

/** The ends and the step of a field's slider. Each stop is a value that the field takes. */
export function sliderScale(field: ValueField): { min: number; max: number; step: number } {
  const { min: lowest = 0, max: highest = 100 } = (field.options ?? {}) as Partial<Size>;
  const { min, step } = stepsOf(field, lowest, highest);
  const last = tidy(min + Math.floor(tidy((highest - min) / step, 12)) * step, 15);
  return { min, max: Math.min(last, highest), step };
}
