import type { ClientError } from './error.ts';

export const TIME_ZONE = 'Time-Zone';

/** Nothing where the machine does not know its own. */
export function localTimeZone(): string | undefined {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return timeZone === 'Etc/Unknown' ? undefined : timeZone;
}

/**
 * Whether a request failed only for its time zone, and so did nothing. A server may not know the zone. An older one on
 * another origin does not allow the header, which a browser reports as it does a lost connection: two reads tell which.
 */
export async function refusesTimeZone(
  error: ClientError,
  call: typeof fetch,
  url: string,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  if (error.status === 400)
    return error.errors.some(({ location, name }) => location === 'header' && name === TIME_ZONE);
  const isCrossOrigin = typeof location !== 'undefined' && new URL(url, location.href).origin !== location.origin;
  if (error.status !== 0 || !isCrossOrigin) return false;
  const answers = (headers: Record<string, string>): Promise<boolean> =>
    call(`${url}/v1/`, { headers, signal, cache: 'no-store' }).then(
      () => true,
      () => false,
    );
  return (await answers({})) && !(await answers({ [TIME_ZONE]: 'UTC' }));
}
