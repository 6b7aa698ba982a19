import type { AddressInfo } from 'node:net';
import { parseArgs } from 'node:util';
import { optionsFromEnv, wholeNumber } from '../config.ts';
import { createServer } from '../server.ts';

const DEFAULT_PORT = 8000;
const DRAIN_MS = 20_000;
const text = { type: 'string' } as const;

export async function serve(args: string[]): Promise<void> {
  const { values: flags } = parseArgs({ args, options: { port: text, host: text, database: text, static: text } });
  const { env } = process;
  const port = wholeNumber('The port', flags.port ?? env.PORT, 0, 65_535) ?? DEFAULT_PORT;
  const host = flags.host ?? (env.HOST || '127.0.0.1');
  const options = optionsFromEnv(env);
  const app = await createServer({
    ...options,
    database: flags.database ?? options.database,
    staticDir: flags.static ?? options.staticDir,
  });

  for (const signal of ['SIGTERM', 'SIGINT']) {
    process.once(signal, () => {
      app.log.info({ signal }, 'finishing the requests in hand');
      // A client may never finish its request.
      setTimeout(() => app.server.closeAllConnections(), DRAIN_MS).unref();
      void app.close();
    });
  }
  try {
    await app.listen({ port, host });
  } catch (error) {
    await app.close();
    throw (error as NodeJS.ErrnoException).code === 'EADDRINUSE'
      ? new Error(`Port ${port} is in use. Choose another with PORT or --port`)
      : error;
  }
  const { port: bound } = app.server.address() as AddressInfo;
  console.log(`Formwork is at http://${host.includes(':') ? `[${host}]` : host}:${bound}`);
}
