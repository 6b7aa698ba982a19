import type { Plugin } from '@formwork/spec';

export interface ServerOptions {
  /** A SQLite file, or a `postgres://` address. */
  database?: string;
  /** The address that clients use, where a proxy stands in front. */
  publicUrl?: string;
  /** How many proxies in front may be believed about the client's address. */
  trustProxy?: number;
  /** The largest body, in bytes. */
  bodyLimit?: number;
  /** Writes a minute from one address. 0 turns the limit off. */
  rateLimit?: number;
  /** Who holds each server-wide permission: credentials ids, `Authenticated` or `Everyone`. */
  createModel?: string[];
  createToken?: string[];
  manageTokens?: string[];
  /** A folder with a single-page app to serve beside the API. */
  staticDir?: string;
  logLevel?: string;
  /** Further field types. Give the form the same ones. */
  plugins?: readonly Plugin[];
}

export type Config = Required<Omit<ServerOptions, 'publicUrl' | 'staticDir'>> &
  Pick<ServerOptions, 'publicUrl' | 'staticDir'>;

export function withDefaults(options: ServerOptions): Config {
  return {
    database: options.database ?? 'formwork.sqlite',
    publicUrl: options.publicUrl?.replace(/\/+$/, ''),
    trustProxy: options.trustProxy ?? 0,
    bodyLimit: options.bodyLimit ?? 5_000_000,
    rateLimit: options.rateLimit ?? 600,
    createModel: options.createModel ?? ['Everyone'],
    createToken: options.createToken ?? ['Everyone'],
    manageTokens: options.manageTokens ?? [],
    staticDir: options.staticDir,
    logLevel: options.logLevel ?? 'silent',
    plugins: options.plugins ?? [],
  };
}

export function wholeNumber(
  name: string,
  text: string | undefined,
  min = 0,
  max = Number.MAX_SAFE_INTEGER,
): number | undefined {
  if (!text) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  const range = max === Number.MAX_SAFE_INTEGER ? `${min} or more` : `from ${min} to ${max}`;
  throw new Error(`${name} must be a whole number, ${range}, not “${text}”`);
}

export function optionsFromEnv(env: NodeJS.ProcessEnv): ServerOptions {
  const list = (name: string): string[] | undefined => env[name]?.split(/[\s,]+/).filter(Boolean);
  const publicUrl = env.FORMWORK_PUBLIC_URL || undefined;
  if (publicUrl && !(/^https?:\/\//.test(publicUrl) && URL.canParse(publicUrl))) {
    throw new Error('FORMWORK_PUBLIC_URL must be an address like https://forms.example.org');
  }
  return {
    database: env.DATABASE_URL || undefined,
    publicUrl,
    trustProxy: wholeNumber('FORMWORK_TRUST_PROXY', env.FORMWORK_TRUST_PROXY),
    bodyLimit: wholeNumber('FORMWORK_BODY_LIMIT', env.FORMWORK_BODY_LIMIT, 1),
    rateLimit: wholeNumber('FORMWORK_RATE_LIMIT', env.FORMWORK_RATE_LIMIT),
    createModel: list('FORMWORK_CREATE_MODEL'),
    createToken: list('FORMWORK_CREATE_TOKEN'),
    manageTokens: list('FORMWORK_MANAGE_TOKENS'),
    staticDir: env.FORMWORK_STATIC || undefined,
    logLevel: env.FORMWORK_LOG_LEVEL || 'info',
  };
}
