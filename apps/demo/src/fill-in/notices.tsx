import { type ReactNode, type Ref, useState } from 'react';
import type { Refusal } from './outbox/outbox.ts';
import type { StrandedAnswer } from './refit.ts';
import type { Say } from './use-language.ts';

export const refusalText = ({ reason, detail }: Refusal, say: Say): string =>
  reason === 'invalid' ? (detail ?? '') : say(`page_${reason}`);

interface ReturnedProps {
  refusal: Refusal;
  isClosed: boolean;
  onDelete(this: void): void;
  say: Say;
}

export function ReturnedNotice({ refusal, isClosed, onDelete, say }: ReturnedProps): ReactNode {
  const [isAsking, setAsking] = useState(false);
  const why = refusal.reason === 'closed' || refusal.reason === 'changed' ? '' : refusalText(refusal, say);
  const state = isClosed
    ? `${say('page_closed')} ${say('page_closed_kept')}`
    : refusal.reason === 'closed' && say('page_reopened');
  return (
    <>
      <p role="alert" className="note" data-tone="bad">
        {say('page_returned')} <bdi>{why}</bdi> {state}
      </p>
      <div className="row">
        {/* One button throughout, so that it keeps the focus and a double click deletes nothing. */}
        <button type="button" className="button" aria-expanded={isAsking} onClick={() => setAsking(!isAsking)}>
          {say(isAsking ? 'page_keep' : 'page_delete')}
        </button>
        {isAsking && (
          <button type="button" className="button" data-tone="bad" data-primary onClick={onDelete}>
            {say('page_delete_for_good')}
          </button>
        )}
      </div>
    </>
  );
}

export function ChangedNotice(props: { stranded: StrandedAnswer[]; say: Say; ref: Ref<HTMLDivElement> }): ReactNode {
  const { stranded, say, ref } = props;
  return (
    <div ref={ref} role="alert" tabIndex={-1} className="note changed" data-tone="warn">
      <p>{say('page_changed')}</p>
      {stranded.length > 0 && (
        <>
          <p>{say('page_stranded')}</p>
          <dl>
            {stranded.map(({ label, text }, index) => (
              // oxlint-disable-next-line react/no-array-index-key -- the list only grows
              <div key={index}>
                <dt dir="auto">{label}</dt>
                <dd dir="auto">{text}</dd>
              </div>
            ))}
          </dl>
        </>
      )}
    </div>
  );
}
