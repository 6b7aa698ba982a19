import { digest } from '../storage/ids.ts';
import { findCreatedId } from '../storage/replays.ts';
import { HttpError } from './errors.ts';
import type { Answer, Call, Parameter } from './route.ts';

export const IF_MATCH: Record<string, Parameter> = {
  'If-Match': { description: 'The ETag last seen. If it is stale, the answer is 412.' },
};

export const IDEMPOTENCY_KEY: Record<string, Parameter> = {
  'Idempotency-Key': {
    description:
      'Up to 255 characters. The same key from the same caller gives the first answer, and creates nothing more.',
    pattern: /^.{1,255}$/,
  },
};

export const etag = (version: string): Record<string, string> => ({ etag: `"${version}"` });

/** A proxy that compresses answers marks their tags as weak, so a weak tag counts too. */
export function checkIfMatch({ headers }: Call, version: string | undefined): void {
  const tags = headers['if-match']?.split(',').map((tag) => tag.trim().replace(/^W\//, ''));
  if (!tags || (version !== undefined && (tags.includes('*') || tags.includes(`"${version}"`)))) return;
  throw HttpError.of(412, 'header', 'If-Match', 'This has been changed since you read it');
}

/** Answers a POST to `path`. `create` must pass the key to `rememberCreatedId` in the transaction that creates. */
export async function createOnce(
  call: Call,
  path: string,
  create: (key: string | undefined) => Promise<{ id: string; version?: string }>,
): Promise<Answer> {
  const sent = call.headers['idempotency-key'];
  const key = typeof sent === 'string' ? digest(call.caller.id, path, sent) : undefined;
  const firstId = key && (await findCreatedId(call.database, key));
  const { id, version } = firstId ? { id: firstId } : await create(key);
  return {
    status: 201,
    body: { id },
    headers: { location: `${call.baseUrl}/v1${path}/${id}`, ...(version && etag(version)) },
  };
}
