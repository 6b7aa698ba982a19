import type { Counts, Histogram } from '@formwork/client';
import { choicesOf } from '@formwork/spec/inspect';
import type { ReactNode } from 'react';
import { isSingle, jsonTypeOf } from '../field-paths.ts';
import { answers } from '../no-answers.tsx';
import { ColumnChart } from './column-chart.tsx';
import { columnsOfHistogram, columnsOverTime, dayText, numberText } from './columns.ts';
import type { ChartPlan } from './plan.ts';

const UNIT_NAMES = { day: 'Day', week: 'Week', month: 'Month', year: 'Year' };

export function OverTime({ days = [], undated = 0 }: Counts): ReactNode {
  const [first, last] = [days[0], days.at(-1)];
  const note = undated > 0 ? `Answers over time leave out ${answers(undated)} whose time was not recorded.` : undefined;
  if (!first || !last)
    return (
      <p className="muted" data-wide>
        {note}
      </p>
    );
  const { unit, columns } = columnsOverTime(days);
  const most = Math.max(...columns.map(({ count }) => count));
  return (
    <ColumnChart
      isWide
      title="Answers over time"
      headings={[UNIT_NAMES[unit], 'Answers']}
      summary={{ First: dayText(first.day), Latest: dayText(last.day), [`Most in a ${unit}`]: numberText(most) }}
      {...{ columns, note }}
    />
  );
}

/** Two decimals, or three digits of a small number. */
const meanText = (mean: number): string =>
  numberText(Math.abs(mean) < 1 ? mean : Number(mean.toFixed(2)), Math.abs(mean) < 1 ? 3 : 15);

const summaryOf = ({ scale, min, max, mean }: Histogram): Record<string, string> =>
  scale === 'date'
    ? { Earliest: dayText(min), Mean: dayText(mean), Latest: dayText(max) }
    : { Least: numberText(min), Mean: meanText(mean), Greatest: numberText(max) };

export function HistogramChart({ plan, histogram }: { plan: ChartPlan; histogram: Histogram | undefined }): ReactNode {
  const { title, path } = plan;
  if (!histogram) {
    return (
      <section className="card bar-chart">
        <h2>{title}</h2>
        <p className="muted">Nobody answered this.</p>
      </section>
    );
  }
  const counted = isSingle(path) ? 'Answers' : 'Values';
  return (
    <ColumnChart
      title={title}
      headings={[histogram.scale === 'date' ? UNIT_NAMES[histogram.unit] : 'Value', counted]}
      summary={{ ...summaryOf(histogram), [counted]: numberText(histogram.count) }}
      columns={columnsOfHistogram(histogram, jsonTypeOf(path.item) === 'integer', choicesOf(path.item))}
    />
  );
}
