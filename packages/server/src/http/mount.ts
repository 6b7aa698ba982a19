import cors from '@fastify/cors';
import rateLimit from '@fastify/rate-limit';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { limitArrival } from './body-deadline.ts';
import { dispatch } from './dispatch.ts';
import { HttpError } from '../protocol/errors.ts';
import { headersOf, type Route, type Services } from './route.ts';
import { StreamedBody } from '../protocol/streamed-body.ts';

/** How long a refused upload may go on sending, so that its sender gets to read why. */
const DRAIN_MS = 30_000;

/** Whether the request is for a route that reads its body as it arrives. */
export const takesStream = ({ method, routeOptions }: FastifyRequest): boolean =>
  (routeOptions.config as { streamedMethod?: string }).streamedMethod === method;

async function limitWrites(app: FastifyInstance, max: number): Promise<void> {
  await app.register(rateLimit, { global: false });
  const count = app.createRateLimit({ max, timeWindow: 60_000 });
  app.addHook('onRequest', async (request) => {
    if (['GET', 'HEAD', 'OPTIONS'].includes(request.method)) return;
    const usage = await count(request);
    if (usage.isAllowed || !usage.isExceeded) return;
    const headers = { 'retry-after': String(Math.max(usage.ttlInSeconds, 1)) };
    throw HttpError.of(429, 'header', 'Retry-After', `One address may write ${max} times a minute`, headers);
  });
}

/** With an empty id, or one of dots, the address of one record turns into that of all of them, or of their model. */
function refuseEmptyId({ method, url }: FastifyRequest): void {
  if (method === 'DELETE' && /^[^?#]*(?:\/(?:[?#]|$)|#)/.test(url))
    throw HttpError.of(400, 'path', 'path', 'The path ends in a slash, as if an id were missing. Nothing was deleted');
}

function mountPath(app: FastifyInstance, services: Services, path: string, declared: Route[]): void {
  const allow = [...declared.flatMap(({ method }) => (method === 'GET' ? ['GET', 'HEAD'] : [method])), 'OPTIONS'].join(
    ', ',
  );
  const hasDeeper = services.routes.some((route) => route.path.startsWith(`${path}/`));
  app.route({
    url: `/v1${path.replace(/\{(\w+)\}/g, ':$1')}`,
    method: app.supportedMethods.filter((method) => method !== 'OPTIONS'),
    config: { streamedMethod: declared.find(({ streamsBody }) => streamsBody)?.method },
    handler(request, reply) {
      const route = declared.find(({ method }) => method === (request.method === 'HEAD' ? 'GET' : request.method));
      if (!route) throw HttpError.of(405, 'path', 'method', `This path takes ${allow}`, { allow });
      if (hasDeeper) refuseEmptyId(request);
      reply.headers({ 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' });
      if (route.streamsBody) request.body = new StreamedBody(request.raw);
      return dispatch(request, reply, route, services);
    },
  });
}

function leaveBodiesUnread(scope: FastifyInstance): void {
  scope.removeAllContentTypeParsers();
  // A file of an unknown kind has an empty type, which Fastify would refuse. Its content says what it is.
  scope.addHook('onRequest', async ({ raw: { headers } }) => {
    if (!/^[\w.+-]+\/[\w.+-]+\s*(?:;|$)/.test(headers['content-type'] ?? '')) delete headers['content-type'];
  });
  scope.addContentTypeParser('*', (_request, _body, done) => done(null));
  scope.addHook('onSend', async (request) => {
    limitArrival(request, DRAIN_MS);
    if (request.body instanceof StreamedBody) await request.body.drain();
  });
}

/** Serves the declared routes under `/v1`, with CORS, the rate limit, and a 405 for every other method. */
export async function mountRoutes(app: FastifyInstance, services: Services): Promise<void> {
  const { routes, config } = services;
  await app.register(cors, {
    methods: ['HEAD', ...new Set(routes.map(({ method }) => method))],
    allowedHeaders: [
      'Authorization',
      'Content-Type',
      ...new Set(routes.flatMap((route) => Object.keys(headersOf(route)))),
    ],
    exposedHeaders: ['ETag', 'Link', 'Location', 'Retry-After', 'WWW-Authenticate', 'Allow', 'Request-Method'],
    strictPreflight: false,
    maxAge: 7200,
  });
  // A browser does not tell a page that a redirect has turned its write into a read.
  app.addHook('onRequest', async ({ method }, reply) => void reply.header('request-method', method));
  if (config.rateLimit > 0) await limitWrites(app, config.rateLimit);

  // Bodies stay bytes until the caller is known: Hawk signs them, and a stranger's need not be parsed at all.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));

  for (const [path, declared] of Map.groupBy(routes, (route) => route.path)) {
    if (!declared.some(({ streamsBody }) => streamsBody)) mountPath(app, services, path, declared);
    else {
      await app.register(async (scope) => {
        leaveBodiesUnread(scope);
        mountPath(scope, services, path, declared);
      });
    }
  }
}
