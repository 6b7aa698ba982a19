import type { RecordWithMeta } from '@formwork/client';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { formPath } from '../addresses.ts';
import { type FormView, inEnglish } from '../definitions.ts';
import { serverQuery } from '../session/queries.ts';
import { isNumeric } from './answer-text.ts';
import { Cell } from './cells.tsx';
import { columnsOf, memberOf } from './field-paths.ts';
import { changeAddress, useAddress } from './filter/address.ts';
import { WhenFiltered } from './filter/when-filtered.tsx';
import { answers, NoAnswers, Total } from './no-answers.tsx';
import { Time } from './time.tsx';

const PAGE_SIZE = 25;
const MAX_COLUMNS = 50;

function Rows({ model, spec, records, first }: FormView & { records: RecordWithMeta[]; first: number }): ReactNode {
  const search = useAddress().searchWith({ from: '' });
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
            <th scope="col">Received</th>
            {columns.map((field) => (
              <th key={field.name} scope="col" data-numeric={isNumeric(field) || undefined}>
                {inEnglish(field.label)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {records.map(({ id, created, values }, index) => (
            <tr key={id}>
              <td>
                <Link href={formPath(model, 'records', id) + search}>
                  Open<span className="unseen"> answer {first + index}</span>
                </Link>
              </td>
              <td>
                <Time value={created} />
              </td>
              {columns.map((field) => (
                <td key={field.name} data-numeric={isNumeric(field) || undefined}>
                  <Cell model={model} field={field} value={memberOf(values, field.name)} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

const turnTo = (pages: string[]): void => changeAddress({ pages: pages.join('.') });

export function Table(view: FormView): ReactNode {
  const { model } = view;
  const { filter, get } = useAddress();
  // The cursors of the pages so far, since a cursor only leads onwards.
  const trail = get('pages').split('.').filter(Boolean);
  const cursor = trail.at(-1);
  const page = useQuery({
    ...serverQuery(['records', model, filter, cursor], (client, signal) =>
      client.listRecords(model, { ...filter, cursor, order: 'desc', limit: PAGE_SIZE, meta: true, signal }),
    ),
    placeholderData: keepPreviousData,
  });
  // Apart from the page, which must not wait for a condition to be asked of every record.
  const counts = useQuery(
    serverQuery(['total', model, filter], (client, signal) =>
      client.countRecords(model, { ...filter, include: [], signal }),
    ),
  );
  const total = counts.data?.total;
  const first = trail.length * PAGE_SIZE + 1;

  return (
    <WhenFiltered query={page}>
      {({ records, next }) => (
        <div className="stack results" aria-busy={page.isPlaceholderData}>
          {records.length === 0 ? (
            <NoAnswers model={model} />
          ) : (
            <>
              {!counts.error && <Total count={total} />}
              <Rows {...view} {...{ records, first }} />
            </>
          )}
          <div className="row">
            <output className="muted grow">
              {records.length > 0 &&
                `${first}–${first + records.length - 1}${total === undefined ? '' : ` of ${answers(total)}`}, newest first`}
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
                  onClick={() => next && !page.isPlaceholderData && turnTo([...trail, next])}
                >
                  Older
                </button>
              </>
            )}
          </div>
        </div>
      )}
    </WhenFiltered>
  );
}
