import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { formPath } from '../addresses.ts';
import { Heading } from '../page/page.tsx';
import { useLoaded } from '../page/use-loaded.ts';
import type { QueuedAnswer } from './outbox.ts';

export const waitingTitle = ({ length }: QueuedAnswer[]): string =>
  length === 1 ? 'Your answer is waiting' : `${length} answers are waiting`;

export function Waiting({ queue, onAgain }: { queue: QueuedAnswer[]; onAgain: () => void }): ReactNode {
  return (
    <div className="outcome" data-tone="warn">
      <Heading title={waitingTitle(queue)} />
      <output>
        The server cannot be reached. {queue.length === 1 ? 'Your answer' : 'Each'} will be sent, once, as soon as it
        can.{' '}
        {queue.every(({ isStored }) => isStored)
          ? 'If you leave, it is sent the next time you open this link.'
          : 'Keep this page open: what you entered is not saved on this device.'}
      </output>
      <div className="row">
        <button type="button" className="button" onClick={onAgain}>
          Fill in another
        </button>
      </div>
    </div>
  );
}

export function Sent({ model, onAgain }: { model: string; onAgain: () => void }): ReactNode {
  const mayRead = useLoaded(model, (client, signal) => client.listRecords(model, { limit: 1, signal })).value;
  return (
    <div className="outcome" data-tone="good">
      <Heading title="Thank you" />
      <p>Your answer has been received.</p>
      <div className="row">
        <button type="button" className="button" onClick={onAgain}>
          Send another
        </button>
        {mayRead && (
          <Link href={formPath(model)} className="button">
            See the answers
          </Link>
        )}
      </div>
    </div>
  );
}
