import type { Client, RecordQuery } from '@formwork/client';
import { valuesAt } from '../field-paths.ts';
import type { ChartPlan } from './plan.ts';

export interface RecordTally {
  /** How many records were read. */
  total: number;
  /** By each chart's key: how many of them hold each value. */
  counts: Map<string, Map<unknown, number>>;
}

/** Counts what the server does not, in the newest `most` records. It holds a page of them at a time. */
export async function tallyRecords(
  client: Client,
  model: string,
  plans: ChartPlan[],
  { most, ...query }: RecordQuery & { most: number },
): Promise<RecordTally> {
  const tallies = plans.map((plan) => ({ plan, counts: new Map<unknown, number>() }));
  let total = 0;
  if (plans.length > 0) {
    for await (const record of client.allRecords(model, { ...query, order: 'desc' })) {
      for (const { plan, counts } of tallies) {
        for (const value of new Set(valuesAt(plan.path, record).flatMap(plan.chosenIn)))
          if (value !== undefined && typeof value !== 'object') counts.set(value, (counts.get(value) ?? 0) + 1);
      }
      if (++total === most) break;
    }
  }
  return { total, counts: new Map(tallies.map(({ plan, counts }) => [plan.key, counts])) };
}
