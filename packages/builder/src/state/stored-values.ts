import type { Outline } from '@formwork/spec/inspect';

/** Every choice and row that is written as a bare value. */
export const storedValuesOf = (outline: Outline): Set<unknown> =>
  new Set(outline.all.flatMap(({ properties }) => [properties.choices, properties.rows].flat()));
