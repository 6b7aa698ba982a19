import type { Counts } from '@formwork/client';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useMemo, useState } from 'react';
import type { FormView } from '../../definitions.ts';
import { serverQuery } from '../../session/queries.ts';
import { memberOf } from '../field-paths.ts';
import { useAddress } from '../filter/address.ts';
import { WhenFiltered } from '../filter/when-filtered.tsx';
import { NoAnswers, Total } from '../no-answers.tsx';
import { BarChart } from './bar-chart.tsx';
import { type ChartPlan, planCharts } from './plan.ts';
import { HistogramChart, OverTime } from './spread-charts.tsx';

const CHARTS_AT_ONCE = 40;

function Chart({ plan, counts }: { plan: ChartPlan; counts: Counts }): ReactNode {
  const { key, source } = plan;
  if (source === 'histograms') return <HistogramChart plan={plan} histogram={memberOf(counts.histograms, key)} />;
  const tally = memberOf(counts.tallies, key);
  return tally && <BarChart plan={plan} tally={tally} total={counts.total} />;
}

export function Charts({ model, spec }: FormView): ReactNode {
  const { filter } = useAddress();
  const plans = useMemo(() => planCharts(spec), [spec]);
  const [shown, setShown] = useState(CHARTS_AT_ONCE);

  const loaded = useQuery({
    ...serverQuery(['counts', model, filter], (client, signal) =>
      client.countRecords(model, {
        ...filter,
        include: ['days', ...new Set(plans.map(({ source }) => source))],
        signal,
      }),
    ),
    placeholderData: keepPreviousData,
  });

  return (
    <WhenFiltered query={loaded}>
      {(counts) =>
        counts.total === 0 && !loaded.isPlaceholderData ? (
          <NoAnswers model={model} />
        ) : (
          <div className="stack results" aria-busy={loaded.isPlaceholderData}>
            <Total count={loaded.isPlaceholderData ? undefined : counts.total} />
            {counts.total > 0 && (
              <div className="charts">
                <OverTime {...counts} />
                {plans.slice(0, shown).map((plan) => (
                  <Chart key={plan.key} {...{ plan, counts }} />
                ))}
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
