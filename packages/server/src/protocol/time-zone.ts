import type { IncomingHttpHeaders } from 'node:http';

let lastKnown = 'UTC';

export function isTimeZone(timeZone: string): boolean {
  try {
    // Asking is slow, and one request after another names the same zone.
    if (timeZone !== lastKnown) new Date(0).toLocaleString('en', { timeZone });
    lastKnown = timeZone;
    return true;
  } catch {
    return false;
  }
}

/** The dispatcher has checked it. Without one, the machine's own zone counts. */
export const timeZoneOf = (headers: IncomingHttpHeaders): string | undefined => headers['time-zone']?.toString();
