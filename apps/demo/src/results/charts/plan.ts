// Which charts a form gets, by its types' traits, and where their figures come from.
import type { Choice, FormSpec } from '@formwork/spec';
import { inEnglish } from '../../definitions.ts';
import { relatedModelOf } from '../answer-text.ts';
import { choicesOf, type FieldPath, fieldPathsOf, jsonTypeOf } from '../field-paths.ts';

export interface ChartPlan {
  /** Its name in the server's counts. */
  key: string;
  title: string;
  path: FieldPath;
  /** The part of the server's counts that has its figures. */
  source: 'histograms' | 'tallies';
}

function plansFor(path: FieldPath): ChartPlan[] {
  const { name, title, item } = path;
  const whole: ChartPlan = { key: name, title, path, source: 'tallies' };
  if (item.fieldType.scale) return [{ ...whole, source: 'histograms' }];
  if (relatedModelOf(item)) return [whole];
  if (choicesOf(item).length === 0) return [];

  const hasParts = 'toEntries' in item.fieldType;
  const { rows } = (item.options ?? {}) as { rows?: Choice[] };
  if (hasParts && Array.isArray(rows))
    return rows.map(({ value, label }) => ({
      ...whole,
      key: `${name}.${value}`,
      title: `${title}: ${inEnglish(label)}`,
    }));
  // A ranking holds every choice, so only the first place says anything.
  const isRanking = hasParts && jsonTypeOf(item) === 'array' && !item.fieldType.ownsSize;
  return [isRanking ? { ...whole, title: `${title}: first place` } : whole];
}

export const planCharts = (spec: FormSpec): ChartPlan[] => fieldPathsOf(spec).flatMap(plansFor);
