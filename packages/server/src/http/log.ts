import type { FastifyRequest } from 'fastify';

/** A query holds answers, searches and file names, and a file's id may be all that it takes to read that file. */
export function requestForLog({ method, url, host, ip }: FastifyRequest): Record<string, string> {
  return { method, url: url.replace(/[?#].*/s, '').replace(/(\/files\/)[^/]+\/?$/, '$1…'), host, remoteAddress: ip };
}
