import type { StoredRecord } from '@formwork/client';
import { type ReactNode, useEffect, useState } from 'react';
import { Link, useSearchParams } from 'wouter';
import { formPath } from '../addresses.ts';
import { type FormView, inEnglish } from '../definitions.ts';
import { Empty, Failure, isDenial, WhenLoaded } from '../page/status.tsx';
import { useLoaded } from '../page/use-loaded.ts';
import { isNumeric } from './answer-text.ts';
import { Cell, columnsOf } from './cells.tsx';
import { Downloads } from './downloads.tsx';
import { answers, NoAnswers } from './no-answers.tsx';

const PAGE_SIZE = 25;
const MAX_COLUMNS = 50;
const PAUSE_MS = 250;

function Rows({ model, spec, records, first }: FormView & { records: StoredRecord[]; first: number }): ReactNode {
  const all = columnsOf(spec);
  const columns = all.slice(0, MAX_COLUMNS);
  return (
    <div className="card scroller">
      <table className="answers">
        {all.length > columns.length && (
          <caption className="muted">
            The first {columns.length} of {all.length} fields. Open an answer to see them all.
          </caption>
        )}
        <thead>
          <tr>
            <th scope="col">
              <span className="unseen">Answer</span>
            </th>
            {columns.map((field) => (
              <th key={field.name} scope="col" data-numeric={isNumeric(field) || undefined}>
                {inEnglish(field.label)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {records.map((record, index) => (
            <tr key={record.id}>
              <td>
                <Link href={formPath(model, 'records', record.id)}>
                  Open<span className="unseen"> answer {first + index}</span>
                </Link>
              </td>
              {columns.map((field) => (
                <td key={field.name} data-numeric={isNumeric(field) || undefined}>
                  <Cell field={field} value={Object.hasOwn(record, field.name) ? record[field.name] : undefined} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function Table(view: FormView): ReactNode {
  const { model } = view;
  const [params, setParams] = useSearchParams();
  const q = params.get('q') ?? '';
  // The cursors of the pages so far, since a cursor only leads onwards.
  const trail = params.get('pages')?.split('.') ?? [];
  const [typed, setTyped] = useState<string>();
  const cursor = trail.at(-1);
  const page = useLoaded(`${cursor} ${q}`, (client, signal) =>
    client.listRecords(model, { q, cursor, order: 'desc', limit: PAGE_SIZE, signal }),
  );
  const counts = useLoaded(q, (client, signal) => client.countRecords(model, { q, signal }));

  useEffect(() => {
    if (typed === undefined) return undefined;
    const timer = setTimeout(() => {
      setParams(typed ? { q: typed } : {}, { replace: true });
      setTyped(undefined);
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed, setParams]);

  const turnTo = (pages: string[]): void =>
    setParams({ ...(q && { q }), ...(pages.length > 0 && { pages: pages.join('.') }) });
  const first = trail.length * PAGE_SIZE + 1;
  if (isDenial(page.error)) return <Failure error={page.error} />;
  if (page.value?.records.length === 0 && !q && !cursor && !page.isLoading && typed === undefined)
    return <NoAnswers model={model} />;

  return (
    <div className="stack" aria-busy={page.isLoading}>
      <div className="row">
        <input
          className="input grow search"
          type="search"
          maxLength={200}
          aria-label="Search the answers"
          placeholder="Search the answers"
          value={typed ?? q}
          onChange={(event) => setTyped(event.target.value)}
        />
        <Downloads {...view} q={q} />
      </div>
      <WhenLoaded loaded={page}>
        {({ records, next }) => (
          <>
            {records.length > 0 ? <Rows {...view} {...{ records, first }} /> : <Empty>No answer matches.</Empty>}
            <div className="row">
              <output className="muted grow">
                {records.length > 0 &&
                  `${first}–${first + records.length - 1}${counts.value && !counts.isLoading ? ` of ${answers(counts.value.total)}` : ''}, newest first`}
              </output>
              {(cursor ?? next) && (
                <>
                  <button
                    type="button"
                    className="button"
                    aria-disabled={!cursor}
                    onClick={() => cursor && turnTo(trail.slice(0, -1))}
                  >
                    Newer
                  </button>
                  <button
                    type="button"
                    className="button"
                    aria-disabled={!next}
                    onClick={() => next && !page.isLoading && turnTo([...trail, next])}
                  >
                    Older
                  </button>
                </>
              )}
            </div>
          </>
        )}
      </WhenLoaded>
    </div>
  );
}
