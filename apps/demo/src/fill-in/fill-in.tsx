import { Form } from '@formwork/react';
import { ar } from '@formwork/react/locales/ar';
import { de } from '@formwork/react/locales/de';
import { es } from '@formwork/react/locales/es';
import { fr } from '@formwork/react/locales/fr';
import type { FormSpec } from '@formwork/spec';
import { type ComponentType, lazy, type ReactNode, Suspense } from 'react';
import { Link } from 'wouter';
import { loadSpec, PLUGINS, titleOf } from '../definitions.ts';
import type { ConfirmButtonProps } from '../page/confirm-button.tsx';
import { Heading } from '../page/page.tsx';
import { isAllowed, statusOf, WhenLoaded } from '../page/status.tsx';
import { useLoaded } from '../page/use-loaded.ts';
import { getSession, serverSourceFor } from '../session/session.ts';
import { write } from './outbox.ts';
import { Sent, Waiting, waitingTitle } from './outcomes.tsx';
import { mayHoldPassword } from './passwords.ts';
import { CLOSED, refusalOf, useDelivery } from './use-delivery.ts';

const WITH_LANGUAGES = [...PLUGINS, fr, de, es, ar];

// Few people need the dialog. If it cannot be fetched, the form and its answer must stay.
const ConfirmButton = lazy<ComponentType<ConfirmButtonProps>>(() =>
  import('../page/confirm-button.tsx').then(
    (module) => ({ default: module.ConfirmButton }),
    () => ({ default: () => null }),
  ),
);

/** The page behind a shared link. Its form speaks the browser's language, and reads numbers its way. */
export function FillIn({ model }: { model: string }): ReactNode {
  const loaded = useLoaded(model, (client, signal) => loadSpec(client, model, signal));
  const isOpen = useLoaded(model, (client, signal) => isAllowed(client.validateRecord(model, {}, { signal }))).value;
  const { stage, waiting, returned, send, startAgain } = useDelivery(model);

  async function submit(spec: FormSpec, record: object): Promise<unknown> {
    const { token } = await getSession();
    try {
      return await send(write({ model, record, token, replaces: returned?.key }, !mayHoldPassword(spec, record)));
    } catch (error) {
      if (statusOf(error) === 400) throw error;
      return { issues: [{ message: refusalOf(error) }] };
    }
  }

  // Corrections to a refused answer have a draft of their own.
  const draftKey = returned ? `${model}:${returned.key}` : model;
  return (
    <main className="fill-in">
      <div className="card stack">
        {stage === 'waiting' && <Waiting queue={waiting} onAgain={startAgain} />}
        {stage === 'sent' && <Sent model={model} onAgain={startAgain} />}
        {stage === 'filling' && (
          <>
            <Heading key={draftKey} title={loaded.value ? titleOf(loaded.value) : 'Form'} isUnseen />
            {returned && (
              <>
                <p role="alert" className="note" data-tone="bad">
                  Your waiting answer was not accepted, so here it is again. {returned.refusal}
                </p>
                <div className="row">
                  <Suspense>
                    <ConfirmButton label="Delete it" question="Delete this answer?" onConfirm={startAgain} />
                  </Suspense>
                </div>
              </>
            )}
            {!returned && isOpen === false && (
              <p role="alert" className="note" data-tone="bad">
                {CLOSED}
              </p>
            )}
            {waiting.length > 0 && (
              <output className="note" data-tone="warn">
                {waitingTitle(waiting)} to be sent.
              </output>
            )}
            <WhenLoaded loaded={loaded}>
              {(spec) => (
                <Form
                  key={draftKey}
                  definition={spec}
                  plugins={WITH_LANGUAGES}
                  locale={navigator.language}
                  source={serverSourceFor(model)}
                  draftKey={draftKey}
                  defaultValues={returned?.record}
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
