import { type ReactNode, useState } from 'react';
import { axisTop, type Column } from './columns.ts';

/** How many characters fit under a plot on a phone, with two between its ticks. */
const AXIS_LENGTH = 42;

interface Props {
  title: string;
  /** The headings of its table: what a column stands for, and what is counted. */
  headings: [string, string];
  columns: Column[];
  /** Figures to show above it, by their names. */
  summary: Record<string, string>;
  note?: string;
  isWide?: boolean;
}

/** The picture is for the eye alone. The same figures are in a table below it. */
export function ColumnChart({ title, headings, columns, summary, note, isWide }: Props): ReactNode {
  const [pointed, setPointed] = useState<Column>();
  const top = axisTop(Math.max(...columns.map(({ count }) => count)));
  const widest = Math.max(...columns.map(({ tick }) => tick.length));
  const every = Math.ceil((columns.length * (widest + 2)) / AXIS_LENGTH);
  return (
    <section className="card column-chart" data-wide={isWide || undefined}>
      <h2>{title}</h2>
      <dl className="chart-summary">
        {Object.entries(summary).map(([name, figure]) => (
          <div key={name}>
            <dt className="muted">{name}</dt>
            <dd>{figure}</dd>
          </div>
        ))}
      </dl>
      <div className="plot" aria-hidden>
        <p className="plot-reading">{pointed && `${pointed.name}: ${pointed.count.toLocaleString('en')}`}</p>
        <div className="plot-axis">
          {[top, top / 2, 0].map((value) => (
            <span key={value}>{value.toLocaleString('en')}</span>
          ))}
        </div>
        <div
          className="plot-columns"
          onPointerLeave={({ pointerType }) => pointerType === 'mouse' && setPointed(undefined)}
        >
          {columns.map((column, index) => (
            <div key={index} onPointerEnter={() => setPointed(column)}>
              {column.count > 0 && <div style={{ blockSize: `${(column.count / top) * 100}%` }} />}
              {index % every === Math.floor((every - 1) / 2) && (
                <span data-range={column.isRange || undefined}>{column.tick}</span>
              )}
            </div>
          ))}
        </div>
      </div>
      {note && <p className="muted">{note}</p>}
      <details>
        <summary>
          Show the figures<span className="unseen"> of {title}</span>
        </summary>
        <table className="figures">
          <thead>
            <tr>
              {headings.map((heading) => (
                <th key={heading} scope="col" className="muted">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {columns.map(({ name, count }, index) => (
              <tr key={index}>
                <th scope="row">{name}</th>
                <td>{count.toLocaleString('en')}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </details>
    </section>
  );
}
