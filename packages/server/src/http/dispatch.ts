import { Readable } from 'node:stream';
import { setTimeout as pause } from 'node:timers/promises';
import type { FastifyReply, FastifyRequest } from 'fastify';
import Negotiator from 'negotiator';
import { authenticate } from '../access/authenticate.ts';
import { authorize, type PathParams } from '../access/authorize.ts';
import { ANONYMOUS } from '../protocol/permissions.ts';
import { ACCESS } from '../access/table.ts';
import { isLostRace } from '../storage/failures.ts';
import { Conflict, transaction } from '../storage/tables.ts';
import { readBody } from './body.ts';
import { type ErrorEntry, HttpError } from '../protocol/errors.ts';
import { createdAnswer, type KeyUse, lookUpKey } from './idempotency.ts';
import { checkPreconditions } from './preconditions.ts';
import {
  ANY_TYPE,
  type Answer,
  type Call,
  headersOf,
  JSON_TYPE,
  type Parameter,
  type Route,
  type Services,
  type WriteRoute,
} from './route.ts';

const MAX_ATTEMPTS = 60;

function negotiate(request: FastifyRequest, { produces = [JSON_TYPE] }: Route): string {
  const { accept } = request.headers;
  if (!accept || accept === ANY_TYPE || produces[0] === ANY_TYPE) return produces[0] ?? JSON_TYPE;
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
    for (const [name, { description, pattern, accepts, required }] of Object.entries(declared)) {
      const value = read(name);
      if (value === undefined && required)
        errors.push({ location, name, description: `${name} is missing. ${description}` });
      if (value === undefined || (typeof value === 'string' && (pattern?.test(value) ?? accepts?.(value) ?? true)))
        continue;
      errors.push({
        location,
        name,
        description:
          typeof value === 'string' ? `${name} is not valid. ${description}` : `${name} may be given only once`,
      });
    }
  };
  check('querystring', route.query, (name) => (request.query as Record<string, unknown>)[name]);
  check('header', headersOf(route), (name) => request.headers[name.toLowerCase()]);
  if (errors.length > 0) throw new HttpError(400, errors);
}

function baseUrlOf(request: FastifyRequest, { config }: Services): string {
  const url = config.publicUrl ?? `${request.protocol}://${request.host}`;
  if (!URL.canParse(url)) throw HttpError.of(400, 'header', 'Host', 'Host is not a host name');
  return url;
}

const isDryRun = ({ headers }: Pick<Call, 'headers'>): boolean =>
  String(headers['validate-only']).toLowerCase() === 'true';

async function write(route: WriteRoute, call: Call, { claim }: KeyUse): Promise<Answer> {
  checkPreconditions(call.headers, route.current(call));
  const change = await route.plan(call);
  if (isDryRun(call)) return { body: change.preview };
  return change.apply((work) =>
    transaction(call.database, async (inside) => {
      const made = await work(inside);
      if (made) await claim?.(inside, made);
      return made;
    }),
  );
}

async function answer(request: FastifyRequest, route: Route, services: Services, mediaType: string): Promise<Answer> {
  const { database, config } = services;
  const { headers } = request;
  const baseUrl = baseUrlOf(request, services);
  const params = request.params as PathParams;
  const query = request.query as Call['query'];
  const caller = route.ownAuthorization?.test(headers.authorization ?? '')
    ? ANONYMOUS
    : await authenticate(request, database, baseUrl);
  const { socket } = request.raw;
  function throwIfAbandoned(): void {
    if (socket.destroyed) throw HttpError.of(499, 'path', 'path', 'The caller has left');
  }
  let body: unknown;
  const bodyOnce = (): unknown => (body ??= readBody(request, route.id));

  async function attempt(): Promise<Answer> {
    // A replay comes before permissions: the answer was stored, though the form may have closed since.
    const mayReplay = 'plan' in route && !isDryRun(request);
    const key = mayReplay ? await lookUpKey(request, route, caller, database, bodyOnce) : {};
    if (mayReplay && key.earlier) return createdAnswer(route, params, baseUrl, key.earlier);

    const target = await authorize(ACCESS[route.id], caller, params, database, config);
    checkParameters(request, route);
    const sent = route.input ? bodyOnce() : request.body;
    const call = {
      ...services,
      ...target,
      caller,
      address: request.ip,
      throwIfAbandoned,
      params,
      query,
      headers,
      body: sent,
      mediaType,
      baseUrl,
    };
    if (!('plan' in route)) return route.handle(call);
    return write(route, call, key).catch(async (error: unknown) => {
      // The same request, sent twice at once, may have lost its files to its twin.
      const isRefused = key.claim && error instanceof HttpError && error.status === 400;
      if (isRefused && (await lookUpKey(request, route, caller, database, bodyOnce)).earlier) throw new Conflict();
      throw error;
    });
  }

  // Writes go through only if what they read is unchanged. If not, all is read and authorized afresh.
  for (let count = 1; ; count++) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof Conflict) && !isLostRace(error)) throw error;
      if (count === MAX_ATTEMPTS)
        throw HttpError.of(409, 'path', 'path', 'Too many others are changing this. Try again');
      await pause(Math.random() * count * 10);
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
  const bytes = (request.body as Buffer | undefined)?.length ?? 0;
  const {
    status = 200,
    headers = {},
    body,
    onSent,
  } = await services.bodyBytes.run(bytes, () => answer(request, route, services, mediaType));
  const isText = /^text\/|json$/.test(mediaType);
  reply
    .code(status)
    .type(isText ? `${mediaType}; charset=utf-8` : mediaType)
    .headers(headers);
  if (route.produces) reply.header('vary', 'Accept');
  if (typeof body === 'string') return reply.send(body);
  if (!(Symbol.asyncIterator in body)) return reply.send(JSON.stringify(body));
  if (request.method === 'HEAD') {
    onSent?.();
    return reply.send();
  }
  return reply.send(Readable.from(body, { objectMode: false }).once('close', () => onSent?.()));
}
