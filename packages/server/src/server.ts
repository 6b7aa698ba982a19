import Fastify, { type FastifyInstance } from 'fastify';
import { type ServerOptions, withDefaults } from './config.ts';
import { checkAtStart } from './byte-stores/check-store.ts';
import { openStore } from './byte-stores/open-store.ts';
import { TaskWorker } from './guard/task-worker.ts';
import { BODY_MS, limitArrival, UPLOAD_MS } from './http/body-deadline.ts';
import { ByteSemaphore } from './http/byte-semaphore.ts';
import { HttpError } from './protocol/errors.ts';
import { sendFailure } from './http/failure.ts';
import { requestForLog } from './http/log.ts';
import { mountRoutes, takesStream } from './http/mount.ts';
import { serveStaticApp } from './http/static-app.ts';
import { Specs } from './models/specs.ts';
import { Upkeep } from './models/upkeep.ts';
import { ROUTES } from './routes/all.ts';
import { openDatabase } from './storage/open.ts';
import { loadSecret } from './storage/tokens.ts';

/** Opens and migrates the database, and gives a Fastify app that is ready to `listen`. Closing it closes both. */
export async function createServer(options: ServerOptions = {}): Promise<FastifyInstance> {
  if (Number.parseInt(process.versions.node, 10) < 22)
    throw new Error(`The server needs Node 22.13 or later, and this is ${process.version}`);
  const config = withDefaults(options);
  const store = openStore(config);
  const app = Fastify({
    logger: { level: config.logLevel, serializers: { req: requestForLog } },
    // The longest `where` and `q`, in a script whose letters take nine characters each in an address.
    http: { maxHeaderSize: 64_000 },
    bodyLimit: config.bodyLimit,
    trustProxy: (_address, hop) => hop < config.trustProxy,
    requestTimeout: UPLOAD_MS,
    // While it drains, what has reached it is served.
    return503OnClosing: false,
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: 4000 },
    frameworkErrors: sendFailure,
  });
  const database = await openDatabase(config.database);
  const worker = new TaskWorker();
  const specs = new Specs(database, config.plugins, worker);
  const upkeep = new Upkeep(database, specs, store, (error) =>
    app.log.warn({ reason: String(error) }, 'upkeep failed'),
  );
  let closer: NodeJS.Timeout | undefined;
  // A kept-alive connection would stay open once its last answer is out.
  app.addHook(
    'preClose',
    async () => void (closer = setInterval(() => app.server.closeIdleConnections(), 100).unref()),
  );
  app.addHook('onClose', async () => {
    clearInterval(closer);
    await upkeep.stop();
    await worker.stop();
    await database.queries.destroy();
    await store?.close?.();
  });

  try {
    app.setErrorHandler(sendFailure);
    app.addHook('onRequest', (request, _reply, done) => {
      if (!takesStream(request)) limitArrival(request, BODY_MS);
      done();
    });
    await checkAtStart(database, store, app.log);
    const secret = await loadSecret(database);
    const bodyBytes = new ByteSemaphore(config.bodyLimit * 2);
    await mountRoutes(app, { config, database, secret, specs, routes: ROUTES, upkeep, bodyBytes, store });
    const sendPage = config.staticDir ? await serveStaticApp(app, config.staticDir) : undefined;
    app.setNotFoundHandler((request, reply) => {
      const page = sendPage?.(request, reply);
      if (!page) throw HttpError.of(404, 'path', 'path', 'There is no such route. /v1/docs lists them');
      return page;
    });
  } catch (error) {
    await app.close();
    throw error;
  }
  return app;
}
