import type { Issue, Path } from '@formwork/spec';

export type Location = 'body' | 'querystring' | 'header' | 'path';

export interface ErrorEntry {
  location: Location;
  name: string;
  description: string;
  path?: Path;
  code?: string;
}

/** A definition's names and labels are repeated in every error, so a few kilobytes sent could make gigabytes. */
const MAX_BYTES = 900_000;
const MAX_TEXT = 2000;
/** About what an entry's keys and punctuation take. */
const ENTRY_BYTES = 80;

const MORE: ErrorEntry = {
  location: 'body',
  name: 'body',
  description: 'There are more problems than can be listed',
  path: [],
  code: 'more_errors',
};

const shortened = (text: string): string =>
  text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT).toWellFormed()}…` : text;

const lengthOf = (path: Path = []): number => path.reduce((sum: number, step) => sum + String(step).length + 1, 0);

/** As many issues as an answer could hold. */
export interface BoundedIssues {
  issues: readonly Issue[];
  isCut?: boolean;
}

export function boundIssues(all: readonly Issue[]): BoundedIssues {
  let bytes = 0;
  const excess = all.findIndex(
    ({ path, message }) => (bytes += ENTRY_BYTES + lengthOf(path) + message.length) > MAX_BYTES,
  );
  return excess === -1 ? { issues: all } : { issues: all.slice(0, excess + 1), isCut: true };
}

/** The errors of one answer, bounded in bytes. */
export class ErrorList {
  readonly entries: ErrorEntry[] = [];
  /** Some were left out. */
  isCut = false;
  #room = MAX_BYTES;

  add(entry: ErrorEntry): void {
    if (this.isCut) return;
    // A path leads a form to its field, so it is whole or it is left out.
    const path = lengthOf(entry.path) * 6 < MAX_BYTES ? entry.path : [];
    const kept = { ...entry, name: shortened(entry.name), description: shortened(entry.description), path };
    this.#room -= Buffer.byteLength(JSON.stringify(kept));
    if (this.#room >= 0 || this.entries.length === 0) this.entries.push(kept);
    else this.isCut = true;
  }

  /** `prefix` leads from the body to the thing that the issues are about. */
  addIssues({ issues, isCut = false }: BoundedIssues, prefix: Path = []): this {
    for (const { path, code, message } of issues) {
      if (this.isCut) break;
      const whole = [...prefix, ...path];
      const name = whole.map((step) => shortened(String(step))).join('.') || 'body';
      this.add({ location: 'body', name, description: message, path: whole, code });
    }
    this.isCut ||= isCut;
    return this;
  }

  static of(entries: readonly ErrorEntry[]): ErrorList {
    const list = new ErrorList();
    for (const entry of entries)
      if (entry === MORE) list.isCut = true;
      else list.add(entry);
    return list;
  }
}

export class HttpError extends Error {
  readonly status: number;
  readonly errors: ErrorEntry[];
  readonly headers: Record<string, string>;

  constructor(status: number, errors: ErrorList | readonly ErrorEntry[], headers: Record<string, string> = {}) {
    const { entries, isCut } = errors instanceof ErrorList ? errors : ErrorList.of(errors);
    super(entries[0]?.description);
    this.status = status;
    this.errors = isCut ? [...entries, MORE] : entries;
    this.headers = headers;
  }

  static of(
    status: number,
    location: Location,
    name: string,
    description: string,
    headers?: Record<string, string>,
  ): HttpError {
    return new HttpError(status, [{ location, name, description }], headers);
  }

  static fromIssues(issues: readonly Issue[], prefix: Path = []): HttpError {
    return new HttpError(400, new ErrorList().addIssues({ issues }, prefix));
  }
}

/** Waits for all the checks, so that one answer can give every problem that they found. */
export async function allChecked<Checks extends readonly unknown[] | []>(
  checks: Checks,
): Promise<{ -readonly [Key in keyof Checks]: Awaited<Checks[Key]> }> {
  const failures = (await Promise.allSettled(checks)).flatMap((result): unknown[] =>
    result.status === 'rejected' ? [result.reason as unknown] : [],
  );
  const isRefusal = (failure: unknown): failure is HttpError => failure instanceof HttpError && failure.status === 400;
  if (failures.length > 0) {
    throw (
      failures.find((failure) => !isRefusal(failure)) ??
      new HttpError(
        400,
        failures.filter(isRefusal).flatMap(({ errors }) => errors),
      )
    );
  }
  return Promise.all(checks);
}
