/** What the server knows of a record, beside its values. */
export interface Meta {
  id: string;
  created?: number | null;
  updated?: number | null;
  /** Another record's id differs only in letter case, and has the first claim to a folder of that name in the zip. */
  hasTwin?: boolean;
}

export const TIMES = ['created', 'updated'] as const;

export const timeText = (time: number | null = null): string | null =>
  time === null ? null : new Date(time).toISOString();

/** A field keeps its own name, so beside one called `created`, the record's time is `_created`. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  let free = name;
  while (isTaken(free)) free = `_${free}`;
  return free;
}
