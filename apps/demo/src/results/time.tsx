import type { ReactNode } from 'react';

const moments = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' });

/** In the reader's own time zone. An answer from before the server kept times has none. */
export const Time = ({ value }: { value: string | null }): ReactNode =>
  value ? <time dateTime={value}>{moments.format(new Date(value))}</time> : <span className="muted">Not recorded</span>;
