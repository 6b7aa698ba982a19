import { Form } from '@formwork/react';
import type { FormSpec } from '@formwork/spec';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { formPath } from '../addresses.ts';
import { loadSpec, PLUGINS, titleOf } from '../definitions.ts';
import { Heading } from '../page/page.tsx';
import { isDenial, reasonOf, statusOf, WhenLoaded } from '../page/status.tsx';
import { useLoaded } from '../page/use-loaded.ts';
import { getSession, serverSource } from '../session/session.ts';
import { write } from './outbox.ts';
import { mayHoldPassword } from './passwords.ts';
import { useDelivery } from './use-delivery.ts';

function Waiting({ isStored }: { isStored: boolean }): ReactNode {
  return (
    <div className="outcome" data-tone="warn">
      <Heading title="Your answer is waiting" />
      <output>
        The server cannot be reached. Your answer will be sent, once, as soon as it can.{' '}
        {isStored
          ? 'If you leave, it is sent the next time you open this link.'
          : 'Keep this page open: the answer is not saved on this device.'}
      </output>
    </div>
  );
}

function Sent({ model, onAgain }: { model: string; onAgain: () => void }): ReactNode {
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

/** The page behind a shared link. */
export function FillIn({ model }: { model: string }): ReactNode {
  const loaded = useLoaded(model, (client, signal) => loadSpec(client, model, signal));
  const { stage, send, startAgain } = useDelivery(model);

  async function submit(spec: FormSpec, record: object): Promise<unknown> {
    const { token } = await getSession();
    try {
      return await send(write({ model, record, token }, !mayHoldPassword(spec, record)));
    } catch (error) {
      if (statusOf(error) === 400) throw error;
      return { issues: [{ message: isDenial(error) ? 'This form is not taking answers from you' : reasonOf(error) }] };
    }
  }

  return (
    <main className="fill-in">
      <div className="card stack">
        {stage.name === 'waiting' && <Waiting isStored={stage.letter.isStored} />}
        {stage.name === 'sent' && <Sent model={model} onAgain={startAgain} />}
        {stage.name === 'filling' && (
          <>
            <Heading title={loaded.value ? titleOf(loaded.value) : 'Form'} isUnseen />
            {stage.returned && (
              <p role="alert" className="note" data-tone="bad">
                Your waiting answer was not accepted, so here it is again. {reasonOf(stage.returned.error)}
              </p>
            )}
            <WhenLoaded loaded={loaded}>
              {(spec) => (
                <Form
                  definition={spec}
                  plugins={PLUGINS}
                  source={serverSource}
                  draftKey={model}
                  defaultValues={stage.returned?.letter.record}
                  onSubmit={(record) => submit(spec, record)}
                />
              )}
            </WhenLoaded>
          </>
        )}
      </div>
      <p className="muted">
        Made with <Link href="/">Formwork</Link>
      </p>
    </main>
  );
}
