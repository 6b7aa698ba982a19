import type { Counts } from '@formwork/client';
import type { Choice, DataField } from '@formwork/spec';
import type { ReactNode } from 'react';
import { type FormView, inEnglish } from '../definitions.ts';
import { Empty, WhenLoaded } from '../page/status.tsx';
import { useLoaded } from '../page/use-loaded.ts';
import { lineOf } from './answer-text.ts';
import { answers, NoAnswers } from './no-answers.tsx';

const MAX_BARS = 20;

const singleOf = (field: DataField): DataField => (field.kind === 'list' ? singleOf(field.item) : field);

/** A matrix's or a ranking's own text is for a whole answer, and a bar stands for one choice. */
function nameOf(field: DataField, value: unknown): string {
  const single = singleOf(field);
  const hasParts = single.kind === 'value' && 'toEntries' in single.fieldType;
  const choice = hasParts && single.fieldType.choices?.(single.options).find((one) => one.value === value);
  return choice ? inEnglish(choice.label) : lineOf(single, value);
}

/** The counts that a field may have, by their keys: its own, or one for each row of a matrix. */
function chartsOf(field: DataField): { key: string; title: string; field: DataField }[] {
  const single = singleOf(field);
  const label = inEnglish(field.label);
  const { rows } = (single.kind === 'value' && single.type === 'matrix' && single.options ? single.options : {}) as {
    rows?: Choice[];
  };
  const own = { key: field.name, title: single.type === 'ranking' ? `${label}: first place` : label, field };
  return [
    own,
    ...(rows ?? []).map((row) => ({
      key: `${field.name}.${row.value}`,
      title: `${label}: ${inEnglish(row.label)}`,
      field,
    })),
  ];
}

/** A table, so that the figures can be read as well as seen. */
function Chart({
  title,
  field,
  tally,
  total,
}: {
  title: string;
  field: DataField;
  tally: Counts['fields'][string];
  total: number;
}): ReactNode {
  const bars = tally.length > MAX_BARS ? tally.toSorted((a, b) => b.count - a.count).slice(0, MAX_BARS) : tally;
  // Where one answer may hold several values, the counts do not tell how many held none.
  const isSingle = field.kind === 'value' && !field.fieldType.ownsSize;
  const unanswered = isSingle ? tally.reduce((rest, { count }) => rest - count, total) : 0;
  const rows = bars.map(({ value, count }) => ({
    name: nameOf(field, value),
    count,
  }));
  if (unanswered > 0)
    rows.push({ name: field.properties.other ? 'Other, or no answer' : 'No answer', count: unanswered });
  const highest = Math.max(...rows.map(({ count }) => count), 1);
  return (
    <div className="card">
      <table className="chart">
        <caption>
          {title}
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
        const charted = [...spec.root.scope.members.values()]
          .flatMap(chartsOf)
          .filter(({ key }) => Object.hasOwn(fields, key));
        if (charted.length === 0) return <Empty>This form has no choices or tick boxes to chart.</Empty>;
        if (total === 0) return <NoAnswers model={model} />;
        return (
          <>
            <p className="muted">From {answers(total)}</p>
            <div className="charts">
              {charted.map(({ key, ...chart }) => (
                <Chart key={key} {...chart} tally={fields[key] ?? []} total={total} />
              ))}
            </div>
          </>
        );
      }}
    </WhenLoaded>
  );
}
