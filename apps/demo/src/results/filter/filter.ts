import { ClientError } from '@formwork/client';

/** Which answers the table, the map, the charts and the downloads are about. */
export interface Filter {
  q?: string;
  where?: string;
  /** Days, both included. */
  since?: string;
  until?: string;
}

export const MAX_SEARCH = 200;
export const MAX_FORMULA = 4000;

export function isDay(text: string): boolean {
  const time = /^(?!0000)\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

/** What can be told without asking the server. */
export function mistakeIn({ q = '', where = '', since, until }: Filter): string | undefined {
  const notDay = [since, until].find((day) => day !== undefined && !isDay(day));
  if (notDay) return `“${notDay.slice(0, 40)}” is not a date. Write one like 2030-12-31.`;
  if (since && until && since > until) return 'The range of dates ends before it starts.';
  if (q.length > MAX_SEARCH) return `The search is longer than ${MAX_SEARCH} characters.`;
  return where.length > MAX_FORMULA ? `The condition is longer than ${MAX_FORMULA} characters.` : undefined;
}

const SUBJECTS = new Map([
  ['where', 'The condition'],
  ['q', 'The search'],
  ['since', 'The first date'],
  ['until', 'The last date'],
]);

/** The server's refusal of a filter, in the page's words. */
export function mistakeOf(error: unknown): string | undefined {
  const entry =
    error instanceof ClientError ? error.errors.find(({ location }) => location === 'querystring') : undefined;
  if (entry?.name === 'cursor') return 'There is no such page of answers.';
  const subject = entry && SUBJECTS.get(entry.name);
  return subject && entry.description.replace(new RegExp(`^${entry.name}\\b`), subject).replace(/\.?$/, '.');
}
