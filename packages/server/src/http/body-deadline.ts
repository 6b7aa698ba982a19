// Node has one deadline for every request's arrival. It is set for an upload, and all else gets a shorter one here.
import { IncomingMessage } from 'node:http';
import type { FastifyRequest } from 'fastify';

/** 25 MB at 56 kbit/s. */
export const UPLOAD_MS = 3_600_000;
export const BODY_MS = 120_000;

/** Ends a request as Node does, with a 408 if it has no answer yet, unless its body has all arrived in time. */
export function limitArrival({ raw, headers, server }: FastifyRequest, milliseconds: number): void {
  // An injected request has no connection to end.
  if (!(raw instanceof IncomingMessage)) return;
  if (raw.complete || raw.destroyed || !(headers['content-length'] ?? headers['transfer-encoding'])) return;
  const { socket } = raw;
  const timer = setTimeout(() => {
    const error = Object.assign(new Error('Request timeout'), { code: 'ERR_HTTP_REQUEST_TIMEOUT' });
    if (!raw.complete) server.server.emit('clientError', error, socket);
  }, milliseconds).unref();
  raw.once('close', () => clearTimeout(timer));
}
