import type { Issue, Path } from '@formwork/spec';

export type Location = 'body' | 'querystring' | 'header' | 'path';

export interface ErrorEntry {
  location: Location;
  name: string;
  description: string;
  path?: Path;
  code?: string;
}

/** More than this would make the answer far larger than the request. */
const MAX_ERRORS = 10_000;

export class HttpError extends Error {
  readonly status: number;
  readonly errors: ErrorEntry[];
  readonly headers: Record<string, string>;

  constructor(status: number, errors: ErrorEntry[], headers: Record<string, string> = {}) {
    super(errors[0]?.description);
    this.status = status;
    this.errors = errors.slice(0, MAX_ERRORS);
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

  /** `prefix` leads from the body to the thing that the issues are about. */
  static fromIssues(issues: readonly Issue[], prefix: Path = []): HttpError {
    const errors = issues.slice(0, MAX_ERRORS).map(({ path, code, message }): ErrorEntry => {
      const whole = [...prefix, ...path];
      return { location: 'body', name: whole.join('.') || 'body', description: message, path: whole, code };
    });
    return new HttpError(400, errors);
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
