// A widget's value is unchecked: a loaded record can hold anything, and a box must show it so that it can be fixed.
export function asText(value: unknown): string {
  if (value === undefined || value === null) return '';
  return typeof value === 'string' ? value : JSON.stringify(value);
}

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

export const entriesOf = (value: unknown): [string, unknown][] =>
  typeof value === 'object' && value !== null && !Array.isArray(value) ? Object.entries(value) : [];

export const partOf = (value: unknown, key: string): unknown => entriesOf(value).find(([name]) => name === key)?.[1];

/** The id that the error summary looks for, to reach the part of a field that a problem names. */
export const partId = (id: string, at: readonly (string | number)[]): string => [id, ...at].join('-');
