// Which charts a form gets, by its types' traits, and where their figures come from.
import type { FormSpec } from '@formwork/spec';
import { choicesOf, rowsOf } from '@formwork/spec/inspect';
import { inEnglish } from '../../definitions.ts';
import { relatedModelOf } from '../answer-text.ts';
import { type ValuePath, valuePathsOf } from '../field-paths.ts';

export interface ChartPlan {
  /** Its name in the server's counts. */
  key: string;
  title: string;
  path: ValuePath;
  /** The part of the server's counts that has its figures. */
  source: 'histograms' | 'tallies';
}

function plansFor(path: ValuePath): ChartPlan[] {
  const { name, title, item } = path;
  const whole: ChartPlan = { key: name, title, path, source: 'tallies' };
  if (item.fieldType.scale) return [{ ...whole, source: 'histograms' }];
  if (relatedModelOf(item)) return [whole];
  if (choicesOf(item).length === 0) return [];

  const rows = rowsOf(item);
  if (rows.length > 0)
    return rows.map(({ value, label }) => ({
      ...whole,
      key: `${name}.${value}`,
      title: `${title}: ${inEnglish(label)}`,
    }));
  // A ranking holds every choice, so only the first place says anything.
  return [item.fieldType.isRanked ? { ...whole, title: `${title}: first place` } : whole];
}

export const planCharts = (spec: FormSpec): ChartPlan[] => valuePathsOf(spec).flatMap(plansFor);
