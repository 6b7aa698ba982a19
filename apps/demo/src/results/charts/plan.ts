// Which charts a form gets, by its types' traits, and where their figures come from.
import type { Choice, FormSpec } from '@formwork/spec';
import { inEnglish } from '../../definitions.ts';
import { relatedModelOf } from '../answer-text.ts';
import { choicesOf, type FieldPath, fieldPathsOf, jsonTypeOf, memberOf } from '../field-paths.ts';

export interface ChartPlan {
  /** Its name in the server's counts. */
  key: string;
  title: string;
  path: FieldPath;
  /** A part of the server's counts or, for what the server does not count, the records themselves. */
  source: 'histograms' | 'choices' | 'usage' | 'records';
  /** The choices, or the related records, that one value stands for. */
  chosenIn(this: void, value: unknown): unknown[];
}

function plansFor(path: FieldPath): ChartPlan[] {
  const { name, title, item, steps } = path;
  const whole = { key: name, title, path, chosenIn: (value: unknown) => [value].flat() };
  if (item.fieldType.scale) return [{ ...whole, source: 'histograms' }];
  if (relatedModelOf(item)) return [{ ...whole, source: 'records' }];
  if (choicesOf(item).length === 0) return [];

  const isTopLevel = steps.length === 1;
  const hasParts = 'toEntries' in item.fieldType;
  // Deeper down, `usage` tells which choices a value holds, but not in which row or place.
  const source = isTopLevel ? 'choices' : 'records';
  const { rows } = (item.options ?? {}) as { rows?: Choice[] };
  if (hasParts && Array.isArray(rows)) {
    return rows.map(({ value: row, label }) => ({
      key: `${name}.${row}`,
      title: `${title}: ${inEnglish(label)}`,
      path,
      source,
      chosenIn: (value) => [memberOf(value as Record<string, unknown>, String(row))],
    }));
  }
  // A ranking holds every choice, so only the first place says anything.
  if (hasParts && jsonTypeOf(item) === 'array' && !item.fieldType.ownsSize)
    return [{ ...whole, title: `${title}: first place`, source, chosenIn: (value) => [value].flat().slice(0, 1) }];
  return [{ ...whole, source: isTopLevel ? 'choices' : 'usage' }];
}

export const planCharts = (spec: FormSpec): ChartPlan[] => fieldPathsOf(spec).flatMap(plansFor);
