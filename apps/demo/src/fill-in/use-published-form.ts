import type { Client } from '@formwork/client';
import type { FormSpec } from '@formwork/spec';
import { useCallback, useEffect, useRef, useState } from 'react';
import { toSpec } from '../definitions.ts';
import { isDenial, statusOf } from '../page/status.tsx';
import { getClient } from '../session/session.ts';
import { whenUploadsRest } from './files/file-store.ts';
import { isSameJson } from './paths.ts';

const CHECK_MS = 30_000;
const TIMEOUT_MS = 20_000;

export interface PublishedForm {
  definition: unknown;
  spec: FormSpec;
}

/** Resolves to the definition, if it could be read. */
export type Refresh = (occasion?: 'timer' | 'return' | 'submit') => Promise<unknown>;

interface Status {
  /** Once it has loaded it stays, whatever fails later. */
  form?: PublishedForm;
  isClosed?: boolean | undefined;
  /** Why it has not loaded. */
  error?: unknown;
}

/** A dry run is refused for want of permission before anything else is looked at. A failure tells nothing. */
const isClosedTo = (client: Client, model: string, signal: AbortSignal): Promise<boolean | undefined> =>
  client.validateRecord(model, {}, { signal }).then(
    () => false,
    (error: unknown) => isDenial(error) || (statusOf(error) === 400 ? false : undefined),
  );

/** Follows a form as its owner edits, closes and opens it. */
export function usePublishedForm(model: string): Status & { refresh: Refresh } {
  const [status, setStatus] = useState<Status>({});
  const rounds = useRef({ started: 0, shown: 0 });
  const shown = useRef<unknown>(undefined);

  const refresh = useCallback<Refresh>(
    async (occasion) => {
      const round = ++rounds.current.started;
      try {
        const client = await getClient();
        const signal = AbortSignal.timeout(TIMEOUT_MS);
        const [{ value: definition }, isClosed] = await Promise.all([
          client.getDefinition(model, { signal }),
          // A dry run counts against the rate limit, which a whole hall of people may share.
          occasion === 'timer' ? undefined : isClosedTo(client, model, signal),
        ]);
        // A new definition would stop the form's uploads.
        if (occasion !== 'submit' && shown.current && !isSameJson(shown.current, definition)) await whenUploadsRest();
        if (round < rounds.current.shown) return undefined;
        shown.current = definition;
        rounds.current.shown = round;
        const form = { definition, spec: toSpec(definition) };
        setStatus((before) => ({
          form: isSameJson(before.form?.definition, definition) ? before.form : form,
          isClosed: isClosed ?? before.isClosed,
        }));
        return definition;
      } catch (error) {
        setStatus((before) => (before.form ? before : { error }));
        return undefined;
      }
    },
    [model],
  );

  useEffect(() => {
    const listeners = new AbortController();
    const check = (): void => void (document.hidden || refresh('return'));
    // oxlint-disable-next-line react/set-state-in-effect -- only once the server has answered
    void refresh();
    const timer = setInterval(() => void (document.hidden || refresh('timer')), CHECK_MS);
    for (const event of ['online', 'visibilitychange'])
      addEventListener(event, check, { capture: true, signal: listeners.signal });
    return () => {
      clearInterval(timer);
      listeners.abort();
    };
  }, [refresh]);

  return { ...status, refresh };
}
