import { isJsonSchema } from '@formwork/json-schema';
import { JsonError, readJson } from '@formwork/spec';
import { isRecord, readJsonRounding } from '@formwork/spec/internal';
import type { FastifyRequest } from 'fastify';
import type { RouteId } from '../access/table.ts';
import { HttpError } from '../protocol/errors.ts';

/** Room for the deepest definition that the limits allow, and far less than would overflow the stack. */
const MAX_DEPTH = 600;

function isTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return (
    depth >= MAX_DEPTH ||
    (Array.isArray(value) ? value : Object.values(value)).some((part) => isTooDeep(part, depth + 1))
  );
}

/** A JSON Schema's bounds may have more digits than can be kept. Any other such number is refused. */
function parse(bytes: Buffer, route: RouteId): unknown {
  try {
    return readJson(bytes, { strict: true });
  } catch (error) {
    const isModel = route === 'post_models' || route === 'put_model';
    if (!(error instanceof JsonError && error.losesDigits) || !(isModel || route === 'put_definition')) throw error;
    const body = readJsonRounding(bytes, true, (key) => !isModel || key === 'definition');
    if (!isJsonSchema(isModel && isRecord(body) ? body.definition : body)) throw error;
    return body;
  }
}

export function readBody(request: FastifyRequest, route: RouteId): unknown {
  const bytes = request.body as Buffer | undefined;
  if (!bytes?.length) throw HttpError.of(400, 'body', 'body', 'This route needs a JSON body');
  const type = request.headers['content-type'] ?? 'application/json';
  if (!/^application\/(?:[\w.-]+\+)?json\s*(?:;|$)/i.test(type)) {
    throw HttpError.of(415, 'header', 'Content-Type', 'The body must be application/json');
  }
  let body: unknown;
  try {
    body = parse(bytes, route);
  } catch (error) {
    throw HttpError.of(400, 'body', 'body', `The body cannot be read as JSON: ${(error as Error).message}`);
  }
  if (isTooDeep(body)) throw HttpError.of(400, 'body', 'body', `The body is nested more than ${MAX_DEPTH} levels deep`);
  return body;
}
