import { readJson } from '@formwork/spec';
import type { FastifyRequest } from 'fastify';
import { HttpError } from './errors.ts';

/** Room for the deepest definition that the limits allow, and far less than would overflow the stack. */
const MAX_DEPTH = 600;

function isTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return (
    depth >= MAX_DEPTH ||
    (Array.isArray(value) ? value : Object.values(value)).some((part) => isTooDeep(part, depth + 1))
  );
}

export function readBody(request: FastifyRequest): unknown {
  const bytes = request.body as Buffer | undefined;
  if (!bytes?.length) throw HttpError.of(400, 'body', 'body', 'This route needs a JSON body');
  const type = request.headers['content-type'] ?? 'application/json';
  if (!/^application\/(?:[\w.-]+\+)?json\s*(?:;|$)/i.test(type)) {
    throw HttpError.of(415, 'header', 'Content-Type', 'The body must be application/json');
  }
  let body: unknown;
  try {
    body = readJson(bytes, { strict: true });
  } catch (error) {
    throw HttpError.of(400, 'body', 'body', `The body cannot be read as JSON: ${(error as Error).message}`);
  }
  if (isTooDeep(body)) throw HttpError.of(400, 'body', 'body', `The body is nested more than ${MAX_DEPTH} levels deep`);
  return body;
}
