import type { Issue, Path } from '@formwork/spec';

export interface ErrorEntry {
  location: 'body' | 'querystring' | 'header' | 'path';
  name: string;
  description: string;
  path?: Path;
  code?: string;
}

/** The server refused a request, or could not be reached. */
export class ClientError extends Error {
  override readonly name = 'ClientError';
  /** 0 where no answer came from the server. */
  readonly status: number;
  readonly errors: ErrorEntry[];
  /** What is wrong with the body of a 400. Thrown from `onSubmit`, each lands on its field. */
  readonly issues: Issue[];

  constructor(status: number, errors: ErrorEntry[], options?: ErrorOptions) {
    const fallback = status === 0 ? 'The server could not be reached' : `The server answered ${status}`;
    super(errors.map(({ description }) => description).join('\n') || fallback, options);
    this.status = status;
    this.errors = errors;
    this.issues =
      status === 400
        ? errors.map(({ path = [], code = 'invalid', description }) => ({ path, code, message: description }))
        : [];
  }

  /** Nothing is wrong with the request, so it may be sent again later. */
  get isTemporary(): boolean {
    return [0, 429, 502, 503, 504].includes(this.status);
  }
}
