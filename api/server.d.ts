import { Plugin } from "@formwork/spec";
import { FastifyInstance } from "fastify";
interface S3Options {
  endpoint?: string;
  region?: string;
  key?: string;
  secret?: string;
  sessionToken?: string;
  addressing?: 'path' | 'virtual';
}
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
  files?: string;
  s3?: S3Options;
  fileLimit?: number;
  filesQuota?: number;
  filesPerAddress?: number;
  logLevel?: string;
  plugins?: readonly Plugin[];
}
export declare function createServer(options?: ServerOptions): Promise<FastifyInstance>;
export type { ServerOptions };