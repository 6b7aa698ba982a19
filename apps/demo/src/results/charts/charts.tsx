import type { Counts } from '@formwork/client';
import { type ReactNode, useMemo, useState } from 'react';
import type { FormView } from '../../definitions.ts';
import { WhenLoaded } from '../../page/status.tsx';
import { useLoaded } from '../../page/use-loaded.ts';
import { memberOf } from '../field-paths.ts';
import { useAddress } from '../filter/address.ts';
import { WhenFiltered } from '../filter/when-filtered.tsx';
import { answers, NoAnswers, Total } from '../no-answers.tsx';
import { BarChart } from './bar-chart.tsx';
import { type ChartPlan, planCharts } from './plan.ts';
import { HistogramChart, OverTime } from './spread-charts.tsx';
import { tallyRecords } from './tally-records.ts';

/** Unless the reader asks for all, the browser counts no more records than this. */
const SAMPLE = 2000;
const CHARTS_AT_ONCE = 40;

function ServerChart({ plan, counts }: { plan: ChartPlan; counts: Counts }): ReactNode {
  const { key, source } = plan;
  if (source === 'histograms') return <HistogramChart plan={plan} histogram={memberOf(counts.histograms, key)} />;
  const tally = source === 'usage' ? memberOf(counts.usage, key)?.choices : memberOf(counts.fields, key);
  return (
    tally && (
      <BarChart plan={plan} counts={new Map(tally.map(({ value, count }) => [value, count]))} total={counts.total} />
    )
  );
}

export function Charts({ model, spec }: FormView): ReactNode {
  const { filter, filterKey } = useAddress();
  const plans = useMemo(() => planCharts(spec), [spec]);
  const [shown, setShown] = useState(CHARTS_AT_ONCE);
  const [countsAllOf, setCountsAllOf] = useState<string>();
  const plansFrom = (source: ChartPlan['source']): ChartPlan[] => plans.filter((plan) => plan.source === source);

  const loaded = useLoaded(filterKey, (client, signal) => {
    const parts = (['choices', 'histograms', 'usage'] as const).filter((part) => plansFrom(part).length > 0);
    return client.countRecords(model, { ...filter, include: ['days', ...parts], signal });
  });
  const most = countsAllOf === filterKey ? Infinity : SAMPLE;
  const tallied = useLoaded(`${most} ${filterKey}`, async (client, signal) => ({
    most,
    ...(await tallyRecords(client, model, plansFrom('records'), { ...filter, most, signal })),
  }));

  const talliedChart = (plan: ChartPlan, all: number): ReactNode => (
    <WhenLoaded key={plan.key} loaded={tallied}>
      {({ counts, total, most: limit }) => (
        <BarChart plan={plan} counts={counts.get(plan.key) ?? new Map<unknown, number>()} total={total || 1}>
          {total === limit && total < all && (
            <p className="muted">
              From the newest {answers(total)}.{' '}
              <button type="button" className="link" onClick={() => setCountsAllOf(filterKey)}>
                {most === Infinity ? 'Counting…' : 'Count them all'}
              </button>
            </p>
          )}
        </BarChart>
      )}
    </WhenLoaded>
  );

  return (
    <WhenFiltered loaded={loaded}>
      {(counts) =>
        counts.total === 0 && !loaded.isLoading ? (
          <NoAnswers model={model} />
        ) : (
          <div className="stack results" aria-busy={loaded.isLoading || (tallied.isLoading && most === SAMPLE)}>
            <Total count={loaded.isLoading ? undefined : counts.total} />
            {counts.total > 0 && (
              <div className="charts">
                <OverTime {...counts} />
                {plans
                  .slice(0, shown)
                  .map((plan) =>
                    plan.source === 'records' ? (
                      talliedChart(plan, counts.total)
                    ) : (
                      <ServerChart key={plan.key} {...{ plan, counts }} />
                    ),
                  )}
              </div>
            )}
            {plans.length > shown && (
              <button type="button" className="button" onClick={() => setShown(shown + CHARTS_AT_ONCE)}>
                Show more charts
              </button>
            )}
          </div>
        )
      }
    </WhenFiltered>
  );
}
