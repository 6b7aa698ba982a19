import { type ReactNode, useEffect, useState } from 'react';
import { Link } from 'wouter';
import { formPath } from '../addresses.ts';
import { Heading } from '../page/page.tsx';
import { isDenial, statusOf } from '../page/status.tsx';
import { getClient } from '../session/session.ts';
import { isSafeToLeave, type QueuedAnswer } from './outbox/outbox.ts';
import type { Say } from './use-language.ts';

interface Props {
  onAgain: () => void;
  say: Say;
}

export function Waiting({ queue, onAgain, say }: Props & { queue: QueuedAnswer[] }): ReactNode {
  const count = queue.length;
  return (
    <div className="outcome" data-tone="warn">
      <Heading title={say('page_waiting_title', { count })} />
      <output>
        {say('page_waiting', { count })} {say(queue.every(isSafeToLeave) ? 'page_may_leave' : 'page_must_stay')}
      </output>
      <div className="row">
        <button type="button" className="button" onClick={onAgain}>
          {say('page_fill_another')}
        </button>
      </div>
    </div>
  );
}

export function Sent({ model, onAgain, say }: Props & { model: string }): ReactNode {
  const [mayRead, setMayRead] = useState(false);
  useEffect(() => {
    const listing = getClient().then((client) => client.listRecords(model, { limit: 1 }));
    listing.then(
      () => setMayRead(true),
      () => setMayRead(false),
    );
  }, [model]);
  return (
    <div className="outcome" data-tone="good">
      <Heading title={say('page_thanks')} />
      <p>{say('page_received')}</p>
      <div className="row">
        <button type="button" className="button" onClick={onAgain}>
          {say('page_send_another')}
        </button>
        {mayRead && (
          <Link href={formPath(model)} className="button">
            {say('page_see_answers')}
          </Link>
        )}
      </div>
    </div>
  );
}

export function Closed({ title, hasDraft, say }: { title: string; hasDraft: boolean; say: Say }): ReactNode {
  return (
    <div className="outcome" data-closed>
      {title && <h2 dir="auto">{title}</h2>}
      <output>
        {say('page_closed')} {hasDraft && say('page_closed_kept')}
      </output>
    </div>
  );
}

export function NotLoaded({ error, onAgain, say }: Props & { error: unknown }): ReactNode {
  const code = isDenial(error) ? 'page_denied' : statusOf(error) === 404 ? 'page_deleted' : 'page_not_loaded';
  return (
    <div className="status">
      <p role="alert">{say(code)}</p>
      {code === 'page_not_loaded' && (
        <button type="button" className="button" onClick={onAgain}>
          {say('page_retry')}
        </button>
      )}
    </div>
  );
}
