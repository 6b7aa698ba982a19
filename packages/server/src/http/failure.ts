import type { FastifyReply, FastifyRequest } from 'fastify';
import { StoreFailure } from '../byte-stores/byte-store.ts';
import { storeFull } from '../files/room.ts';
import { ScratchFailure } from '../byte-stores/scratch-file.ts';
import { isOutage } from '../storage/failures.ts';
import { Conflict } from '../storage/tables.ts';
import { HttpError } from '../protocol/errors.ts';

function toHttpError(error: unknown, request: FastifyRequest): HttpError {
  if (error instanceof HttpError) return error;
  // Only a streamed answer gets here, when its records were replaced before the first of them was sent.
  if (error instanceof Conflict)
    return HttpError.of(503, 'path', 'path', 'This changed while it was being read. Try again', { 'retry-after': '1' });
  if (error instanceof StoreFailure) {
    request.log.error({ reason: error.message }, 'the file store failed');
    if (error.isFull) return storeFull();
    return HttpError.of(503, 'body', 'files', 'The file store cannot be reached. Try again', { 'retry-after': '1' });
  }
  if (error instanceof ScratchFailure) {
    request.log.error({ reason: error.message }, 'the temporary folder failed');
    const description = 'The server cannot write to its temporary folder, TMPDIR';
    return HttpError.of(503, 'body', 'server', description, { 'retry-after': '1' });
  }
  const { statusCode = 500, message, code = '' } = error as Error & { statusCode?: number; code?: string };
  if (statusCode === 413)
    return HttpError.of(413, 'body', 'body', `The body is larger than ${request.routeOptions.bodyLimit} bytes`);
  if (statusCode === 415) return HttpError.of(415, 'header', 'Content-Type', 'The body must be application/json');
  if (statusCode < 500) {
    const location = code.startsWith('FST_ERR_CTP') ? 'body' : 'path';
    return HttpError.of(statusCode, location, location, message);
  }
  // A driver's error object can carry the values of a failed statement, and those may be secrets.
  request.log.error({ error: { code, stack: (error as Error).stack } }, 'request failed');
  if (isOutage(error))
    return HttpError.of(503, 'body', 'database', 'The database cannot be reached. Try again', { 'retry-after': '1' });
  return HttpError.of(500, 'body', 'server', 'Something went wrong on the server');
}

/** Every failure, Fastify's own included, leaves in the one error shape. */
export function sendFailure(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const { status, errors, headers } = toHttpError(error, request);
  reply.removeHeader('content-disposition').removeHeader('content-length');
  void reply
    .code(status)
    .headers({ 'access-control-allow-origin': '*', ...headers })
    .type('application/json; charset=utf-8')
    .send(JSON.stringify({ status: 'error', errors }));
}
