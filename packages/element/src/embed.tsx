import { Form } from '@formwork/react';
import '@formwork/react/styles.css';
import { createTranslator, DefinitionError, type JsonObject } from '@formwork/spec';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Addresses } from './addresses.ts';
import { type Destination, destinationOf } from './destination.ts';
import { type LoadedForm, loadForm } from './load-form.ts';
import { words } from './messages.ts';

interface Props extends Addresses {
  definition: unknown;
  locale: string | undefined;
  draftKey: string | undefined;
  hasTiles: boolean;
  /** Gives false if the page has cancelled the event. */
  fire(this: void, type: string, detail: unknown): boolean;
}

const focus = (element: HTMLElement | null): void => element?.focus();

/** All that the element shows: the page's stand-in, the form, and then thanks. */
export function Embed({ src, action, definition, locale, draftKey, hasTiles, fire }: Props): ReactNode {
  const [loaded, setLoaded] = useState<(LoadedForm & Destination) | { error: unknown }>();
  const [attempt, setAttempt] = useState(0);
  const [sent, setSent] = useState<{ definition: unknown; outcome: string }>();
  const thanks = sent?.definition === definition ? sent?.outcome : undefined;
  // It holds the key that makes an answer count once, so it outlasts a new definition.
  const destination = useRef<[addresses: string, Promise<Destination>]>(undefined);
  const { message, locale: language } = createTranslator(locale, [
    words,
    ...(loaded && 'plugins' in loaded ? loaded.plugins : []),
  ]);

  useEffect(() => {
    if (definition === undefined && !src) return undefined;
    const request = new AbortController();
    const { signal } = request;
    const addresses = `${src} ${action} ${attempt}`;
    if (destination.current?.[0] !== addresses) destination.current = [addresses, destinationOf({ src, action })];
    Promise.all([loadForm({ definition, src, locale, hasTiles, signal }), destination.current[1]]).then(
      ([form, to]) => signal.aborted || setLoaded({ ...form, ...to }),
      (error: unknown) => {
        if (signal.aborted) return;
        console.error(error);
        // A form that is showing may have answers in it.
        setLoaded((before) => (before && 'spec' in before ? before : { error }));
      },
    );
    return () => request.abort();
  }, [definition, src, action, locale, hasTiles, attempt]);

  async function submit(values: JsonObject, send: Destination['send']): Promise<unknown> {
    if (!fire('formwork-submit', values) || !send) return undefined;
    const outcome = await send(values);
    if (outcome === 'element_closed') return { issues: [message(outcome)] };
    if (typeof outcome !== 'string') return outcome;
    setSent({ definition, outcome });
    destination.current = undefined;
    fire('formwork-sent', values);
    return undefined;
  }

  if (!loaded) return <slot />;
  if ('error' in loaded) {
    return (
      <div className="formwork" lang={language} role="alert">
        <p>{message('element_not_loaded')}</p>
        {loaded.error instanceof DefinitionError ? (
          <p className="formwork-error">{loaded.error.message}</p>
        ) : (
          <button type="button" className="formwork-button" onClick={() => setAttempt(attempt + 1)}>
            {message('element_retry')}
          </button>
        )}
      </div>
    );
  }
  if (thanks) {
    return (
      <div className="formwork" lang={language}>
        <div ref={focus} tabIndex={-1} className="formwork-note message" dir="auto">
          {thanks === 'element_thanks' ? <slot name="thanks">{message(thanks)}</slot> : message(thanks)}
        </div>
      </div>
    );
  }
  const { spec, plugins, send, files, source } = loaded;
  return (
    <Form
      definition={spec}
      {...{ plugins, locale, draftKey, files, source }}
      onSubmit={(values) => submit(values, send)}
    />
  );
}
