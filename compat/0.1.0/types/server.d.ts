import { Plugin } from "@formwork/spec";
import { FastifyInstance } from "fastify";
interface ServerOptions {
  database?: string;
  publicUrl?: string;
  trustProxy?: number;
  bodyLimit?: number;
  rateLimit?: number;
  createModel?: string[];
  createToken?: string[];
  manageTokens?: string[];
  staticDir?: string;
  logLevel?: string;
  plugins?: readonly Plugin[];
}
export declare function createServer(options?: ServerOptions): Promise<FastifyInstance>;
export type { ServerOptions };