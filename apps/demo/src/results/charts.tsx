import type { Counts } from '@formwork/client';
import type { DataField } from '@formwork/spec';
import type { ReactNode } from 'react';
import { type FormView, inEnglish } from '../definitions.ts';
import { Empty, WhenLoaded } from '../page/status.tsx';
import { useLoaded } from '../page/use-loaded.ts';
import { lineOf } from './answer-text.ts';
import { answers, NoAnswers } from './no-answers.tsx';

const MAX_BARS = 20;

/** A table, so that the figures can be read as well as seen. */
function Chart({
  field,
  tally,
  total,
}: {
  field: DataField;
  tally: Counts['fields'][string];
  total: number;
}): ReactNode {
  const bars = tally.length > MAX_BARS ? tally.toSorted((a, b) => b.count - a.count).slice(0, MAX_BARS) : tally;
  // Where one answer may hold several values, the counts do not tell how many held none.
  const isSingle = field.kind === 'value' && !field.fieldType.ownsSize;
  const unanswered = isSingle ? tally.reduce((rest, { count }) => rest - count, total) : 0;
  const rows = bars.map(({ value, count }) => ({
    name: lineOf(field.kind === 'list' ? field.item : field, value),
    count,
  }));
  if (unanswered > 0) rows.push({ name: 'No answer', count: unanswered });
  const highest = Math.max(...rows.map(({ count }) => count), 1);
  return (
    <div className="card">
      <table className="chart">
        <caption>
          {inEnglish(field.label)}
          {bars !== tally && <span className="muted"> (the {MAX_BARS} most chosen)</span>}
        </caption>
        <tbody>
          {rows.map(({ name, count }, index) => (
            <tr key={index}>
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
    </div>
  );
}

export function Charts({ model, spec }: FormView): ReactNode {
  const counts = useLoaded(model, (client, signal) => client.countRecords(model, { signal }));
  return (
    <WhenLoaded loaded={counts}>
      {({ total, fields }) => {
        const charted = [...spec.root.scope.members.values()].filter(({ name }) => Object.hasOwn(fields, name));
        if (charted.length === 0) return <Empty>This form has no choices or tick boxes to chart.</Empty>;
        if (total === 0) return <NoAnswers model={model} />;
        return (
          <>
            <p className="muted">From {answers(total)}</p>
            <div className="charts">
              {charted.map((field) => (
                <Chart key={field.name} field={field} tally={fields[field.name] ?? []} total={total} />
              ))}
            </div>
          </>
        );
      }}
    </WhenLoaded>
  );
}
