import type { Plugin } from '@formwork/spec';

export interface S3Options {
  /** For any S3 but Amazon's. */
  endpoint?: string;
  region?: string;
  key?: string;
  secret?: string;
  /** For temporary credentials. */
  sessionToken?: string;
  /** Whether the bucket is in the path, or in the host's name. By default it is in the path, except at Amazon. */
  addressing?: 'path' | 'virtual';
}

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
  /** Where uploads are kept: a folder, or `s3://bucket/prefix`. With SQLite it defaults to a folder beside that file. */
  files?: string;
  s3?: S3Options;
  /** In bytes: the largest file, all files together, and those from one address that no record has taken. */
  fileLimit?: number;
  filesQuota?: number;
  filesPerAddress?: number;
  logLevel?: string;
  /** Further field types. Give the form the same ones. */
  plugins?: readonly Plugin[];
}

export type Config = Required<Omit<ServerOptions, 'publicUrl' | 'staticDir' | 'files'>> &
  Pick<ServerOptions, 'publicUrl' | 'staticDir' | 'files'>;

export function withDefaults(options: ServerOptions): Config {
  const { fileLimit = 25_000_000, filesQuota = 5_000_000_000 } = options;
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
    files: options.files,
    s3: options.s3 ?? {},
    fileLimit,
    filesQuota,
    filesPerAddress: options.filesPerAddress ?? Math.max(Math.floor(filesQuota / 10), fileLimit),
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
    files: env.FORMWORK_FILES || undefined,
    s3: {
      endpoint: env.FORMWORK_S3_ENDPOINT || undefined,
      region: env.FORMWORK_S3_REGION || undefined,
      key: env.FORMWORK_S3_KEY || undefined,
      secret: env.FORMWORK_S3_SECRET || undefined,
      sessionToken: env.FORMWORK_S3_SESSION_TOKEN || undefined,
      addressing: (env.FORMWORK_S3_ADDRESSING || undefined) as S3Options['addressing'],
    },
    fileLimit: wholeNumber('FORMWORK_FILE_LIMIT', env.FORMWORK_FILE_LIMIT, 1),
    filesQuota: wholeNumber('FORMWORK_FILES_QUOTA', env.FORMWORK_FILES_QUOTA),
    filesPerAddress: wholeNumber('FORMWORK_FILES_PER_ADDRESS', env.FORMWORK_FILES_PER_ADDRESS),
    logLevel: env.FORMWORK_LOG_LEVEL || 'info',
  };
}
