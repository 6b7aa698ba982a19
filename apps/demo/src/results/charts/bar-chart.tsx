import type { Counts } from '@formwork/client';
import { choicesOf } from '@formwork/spec/inspect';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { relatedModelOf } from '../answer-text.ts';
import { choiceName } from '../choice-name.ts';
import { isSingle } from '../field-paths.ts';
import { relatedLabelQuery } from '../related-labels.ts';
import type { ChartPlan } from './plan.ts';

const MAX_BARS = 20;

interface Props {
  plan: ChartPlan;
  tally: NonNullable<Counts['tallies']>[string];
  /** How many records it is from. */
  total: number;
}

interface Bar {
  name: ReactNode;
  count: number;
  isRest?: boolean;
}

function RelatedName({ model, id }: { model: string; id: string }): ReactNode {
  const { data, error } = useQuery(relatedLabelQuery(model, id));
  return error ? id : (data ?? '…');
}

const mostFirst = (bars: Bar[]): Bar[] => bars.toSorted((a, b) => b.count - a.count);

function barsOf({ plan: { path }, tally: { choices } }: Props): Bar[] {
  const model = relatedModelOf(path.item);
  if (model)
    return choices.map(({ value, count }) => ({
      name: <RelatedName key={String(value)} model={model} id={String(value)} />,
      count,
    }));
  const counts = new Map<unknown, number>(choices.map(({ value, count }) => [value, count]));
  return choicesOf(path.item).map((choice) => ({
    name: choiceName(path.item, choice),
    count: counts.get(choice.value) ?? 0,
  }));
}

/** A table, so that the figures can be read as well as seen. */
export function BarChart(props: Props): ReactNode {
  const { plan, tally, total } = props;
  const all = barsOf(props);
  const isCut = all.length > MAX_BARS;
  // Where one answer may hold several values, holding none is an answer too.
  const unanswered = isSingle(plan.path) ? total - tally.count : 0;
  const bars = isCut ? mostFirst(all).slice(0, MAX_BARS) : all;
  if (unanswered > 0)
    bars.push({
      name: plan.path.item.properties.other ? 'Other, or no answer' : 'No answer',
      count: unanswered,
      isRest: true,
    });
  const highest = Math.max(...bars.map(({ count }) => count), 1);
  return (
    <section className="card bar-chart">
      <h2>
        {plan.title}
        {isCut && <span className="muted"> (the {MAX_BARS} most chosen)</span>}
      </h2>
      {bars.length === 0 ? (
        <p className="muted">Nobody answered this.</p>
      ) : (
        <table className="chart" aria-label={plan.title}>
          <tbody>
            {bars.map(({ name, count, isRest }, index) => (
              <tr key={index} data-rest={isRest}>
                <th scope="row">{name}</th>
                <td aria-hidden>
                  <div style={{ inlineSize: `${(count / highest) * 100}%` }} />
                </td>
                <td>{count.toLocaleString('en')}</td>
                <td className="muted">{Math.round((count / total) * 100)}%</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {!isSingle(plan.path) && bars.length > 0 && <p className="muted">One answer may count in several bars.</p>}
    </section>
  );
}
