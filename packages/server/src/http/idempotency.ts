import type { FastifyRequest } from 'fastify';
import type { PathParams } from '../access/authorize.ts';
import type { Caller } from '../protocol/permissions.ts';
import { canonicalJson, digest } from '../storage/ids.ts';
import { claimKey, type Creation, findUsedKey } from '../storage/replays.ts';
import type { Database } from '../storage/tables.ts';
import { HttpError } from '../protocol/errors.ts';
import { etag } from './preconditions.ts';
import type { Answer, WriteRoute } from './route.ts';

/** The route's path, with its ids in place. The digests of stored keys depend on this spelling. */
const pathOf = ({ path }: Pick<WriteRoute, 'path'>, params: PathParams): string =>
  path.replace(/\{(\w+)\}/g, (_, name: keyof PathParams) => encodeURIComponent((params[name] ?? '').toWellFormed()));

export function createdAnswer(
  route: Pick<WriteRoute, 'path'>,
  params: PathParams,
  baseUrl: string,
  made: Creation,
): Answer {
  const { id, version } = made;
  const location = `${baseUrl}/v1${pathOf(route, params)}/${id}`;
  return { status: 201, body: { id }, headers: { location, ...(version && etag(version)) } };
}

export interface KeyUse {
  /** What the same request made before, if that still stands. */
  earlier?: Creation;
  /** Call it in the transaction that creates. */
  claim?(this: void, inside: Database, made: Creation): Promise<void>;
}

/** What a key is stored under. Each caller has keys of their own, for each path. */
export const storedKeyOf = (
  caller: Caller,
  route: Pick<WriteRoute, 'path'>,
  params: PathParams,
  sent: string,
): string => digest(caller.id, pathOf(route, params), sent);

/** Looks up a request's `Idempotency-Key`. The body is read only when there is something to compare it with. */
export async function lookUpKey(
  request: FastifyRequest,
  route: WriteRoute,
  caller: Caller,
  database: Database,
  readBody: () => unknown,
): Promise<KeyUse> {
  const sent = request.headers['idempotency-key'];
  if (!route.stillStands || typeof sent !== 'string') return {};
  const params = request.params as PathParams;
  const key = storedKeyOf(caller, route, params, sent);
  const digestOfBody = (): string => digest(sent, canonicalJson(readBody()));

  const used = await findUsedKey(database, key);
  if (!used || !(await route.stillStands(database, params, used)))
    return { claim: (inside, made) => claimKey(inside, key, { ...made, bodyDigest: digestOfBody() }, used) };
  if (used.bodyDigest !== undefined && used.bodyDigest !== digestOfBody())
    throw HttpError.of(
      422,
      'header',
      'Idempotency-Key',
      'This key has been used with another body. Nothing was stored',
    );
  return { earlier: used };
}
