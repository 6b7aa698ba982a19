import { Readable } from 'node:stream';
import { setTimeout as pause } from 'node:timers/promises';
import type { FastifyReply, FastifyRequest } from 'fastify';
import Negotiator from 'negotiator';
import { authenticate } from '../access/authenticate.ts';
import { authorize, type PathParams } from '../access/authorize.ts';
import { ANONYMOUS } from '../access/permissions.ts';
import { ACCESS } from '../access/table.ts';
import { isLostRace } from '../storage/failures.ts';
import { Conflict } from '../storage/tables.ts';
import { readBody } from './body.ts';
import { type ErrorEntry, HttpError } from './errors.ts';
import { type Answer, type Call, JSON_TYPE, type Parameter, type Route, type Services } from './route.ts';

const MAX_ATTEMPTS = 60;

function negotiate(request: FastifyRequest, { produces = [JSON_TYPE] }: Route): string {
  const { accept } = request.headers;
  if (!accept || accept === '*/*') return produces[0] ?? JSON_TYPE;
  const [type] = new Negotiator(request.raw).mediaTypes(produces.map((offer) => `${offer}; charset=utf-8`));
  if (!type) throw HttpError.of(406, 'header', 'Accept', `Accept must allow one of: ${produces.join(', ')}`);
  return type.replace(/;.*/, '');
}

function checkParameters(request: FastifyRequest, route: Route): void {
  const errors: ErrorEntry[] = [];
  const check = (
    location: 'querystring' | 'header',
    declared: Record<string, Parameter> = {},
    read: (name: string) => unknown,
  ): void => {
    for (const [name, { description, pattern }] of Object.entries(declared)) {
      const value = read(name);
      if (value === undefined || (typeof value === 'string' && (pattern?.test(value) ?? true))) continue;
      errors.push({
        location,
        name,
        description:
          typeof value === 'string' ? `${name} is not valid. ${description}` : `${name} may be given only once`,
      });
    }
  };
  check('querystring', route.query, (name) => (request.query as Record<string, unknown>)[name]);
  check('header', route.headers, (name) => request.headers[name.toLowerCase()]);
  if (errors.length > 0) throw new HttpError(400, errors);
}

function baseUrlOf(request: FastifyRequest, { config }: Services): string {
  const url = config.publicUrl ?? `${request.protocol}://${request.host}`;
  if (!URL.canParse(url)) throw HttpError.of(400, 'header', 'Host', 'Host is not a host name');
  return url;
}

async function answer(request: FastifyRequest, route: Route, services: Services, mediaType: string): Promise<Answer> {
  const { database, config } = services;
  const { headers } = request;
  const baseUrl = baseUrlOf(request, services);
  const params = request.params as PathParams;
  const caller = route.ownAuthorization?.test(headers.authorization ?? '')
    ? ANONYMOUS
    : await authenticate(request, database, baseUrl);

  // Writes go through only if what they read is unchanged. If not, all is read and authorized afresh.
  let body: unknown;
  for (let attempt = 1; ; attempt++) {
    try {
      const target = await authorize(ACCESS[route.id], caller, params, database, config);
      checkParameters(request, route);
      if (route.input) body ??= readBody(request);
      return await route.handle({
        ...services,
        ...target,
        caller,
        params,
        query: request.query as Call['query'],
        headers,
        body,
        mediaType,
        baseUrl,
      });
    } catch (error) {
      if (!(error instanceof Conflict) && !isLostRace(error)) throw error;
      if (attempt === MAX_ATTEMPTS)
        throw HttpError.of(409, 'path', 'path', 'Too many others are changing this. Try again');
      await pause(Math.random() * attempt * 10);
    }
  }
}

/** Takes a request through what its route declares, and sends the handler's answer. */
export async function dispatch(
  request: FastifyRequest,
  reply: FastifyReply,
  route: Route,
  services: Services,
): Promise<FastifyReply> {
  const mediaType = negotiate(request, route);
  const { status = 200, headers = {}, body, onSent } = await answer(request, route, services, mediaType);
  reply.code(status).headers(headers).type(`${mediaType}; charset=utf-8`);
  if (route.produces) reply.header('vary', 'Accept');
  if (typeof body === 'string') return reply.send(body);
  if (!(Symbol.asyncIterator in body)) return reply.send(JSON.stringify(body));
  if (request.method === 'HEAD') return reply.send();
  return reply.send(Readable.from(body, { objectMode: false }).once('close', () => onSent?.()));
}
