import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { formPath } from '../../addresses.ts';
import { type FormView, inEnglish } from '../../definitions.ts';
import { WhenLoaded } from '../../page/status.tsx';
import { serverQuery } from '../../session/queries.ts';
import { lineOf } from '../answer-text.ts';
import { Cell } from '../cells.tsx';
import { columnsOf, memberOf } from '../field-paths.ts';
import { picturesIn } from '../files/pictures.ts';
import { Thumbnail } from '../files/thumbnail.tsx';
import { useAddress } from '../filter/address.ts';
import { Time } from '../time.tsx';

const MAX_FIELDS = 4;

/** A record's first picture and first few answers. `shapeName` is the field that the map shows already. */
export function RecordPopup({ model, spec, id, shapeName }: FormView & { id: string; shapeName: string }): ReactNode {
  const search = useAddress().searchWith({ from: 'map' });
  const loaded = useQuery(
    serverQuery(['popup', model, id], (client, signal) => client.getRecord(model, id, { meta: true, signal })),
  );
  return (
    <WhenLoaded query={loaded}>
      {({ value: { values, created } }) => {
        const answered = columnsOf(spec)
          .map((field) => ({ field, value: memberOf(values, field.name) }))
          .filter(({ field, value }) => field.name !== shapeName && lineOf(field, value));
        const [picture] = answered.flatMap(({ field, value }) => picturesIn(field, value));
        const listed = answered
          .filter(({ field, value }) => picturesIn(field, value).length === 0)
          .slice(0, MAX_FIELDS);
        return (
          <div className="record-popup">
            {picture && <Thumbnail model={model} picture={picture} />}
            <dl>
              {listed.map(({ field, value }) => (
                <div key={field.name}>
                  <dt className="muted">{inEnglish(field.label)}</dt>
                  <dd>
                    <Cell {...{ model, field, value }} />
                  </dd>
                </div>
              ))}
              <div>
                <dt className="muted">Received</dt>
                <dd>
                  <Time value={created} />
                </dd>
              </div>
            </dl>
            <Link href={formPath(model, 'records', id) + search}>Open this answer</Link>
          </div>
        );
      }}
    </WhenLoaded>
  );
}
