export type { ServerOptions } from './config.ts';
export { createServer } from './server.ts';
