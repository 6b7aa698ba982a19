import type { Hash } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import hawk from 'hawk';
import { HttpError } from '../protocol/errors.ts';
import { StreamedBody } from '../protocol/streamed-body.ts';
import { digest } from '../storage/ids.ts';
import { claimNonce } from '../storage/replays.ts';
import type { Database } from '../storage/tables.ts';
import { findToken } from '../storage/tokens.ts';
import { credentialsOf, isSameSecret } from './credentials.ts';
import { ANONYMOUS, type Caller } from '../protocol/permissions.ts';

export function unauthorized(description: string, challenge = 'Hawk, Bearer'): HttpError {
  // Basic works too, but naming it would make browsers open a password box.
  return HttpError.of(401, 'header', 'Authorization', description, { 'www-authenticate': challenge });
}

const WRONG = 'These credentials are not valid';

/** An upload has yet to arrive, so its hash is checked as it ends, before it is kept. */
function verifyLater(body: StreamedBody, algorithm: string, contentType: string, signed: string): void {
  // The library's types say that this gives a string.
  const hash = hawk.crypto.initializePayloadHash(algorithm, contentType) as unknown as Hash;
  body.verify(hash, (whole) => {
    if (!isSameSecret(hawk.crypto.finalizePayloadHash(whole), signed))
      throw unauthorized('The Hawk signature was refused: Bad payload hash');
  });
}

async function fromHawk(request: FastifyRequest, database: Database, baseUrl: string): Promise<Caller> {
  // Looked up here, since the library would report a database failure as bad credentials.
  const id = /[\s,]id="([^"]*)"/.exec(request.headers.authorization ?? '')?.[1] ?? '';
  const token = await findToken(database, id);
  if (!token) throw unauthorized(WRONG);
  const credentials = { ...credentialsOf(token), user: id };
  const { hostname, port, protocol, pathname } = new URL(baseUrl);
  const signed = { method: request.method, url: pathname.replace(/\/$/, '') + request.url, headers: request.headers };
  const options = { host: hostname, port: Number(port || (protocol === 'https:' ? 443 : 80)) };

  let nonce: string;
  try {
    const { artifacts } = await hawk.server.authenticate(
      signed as never,
      (claimed) => (claimed === id ? credentials : (undefined as never)),
      options,
    );
    if (!/^\d+$/.test(artifacts.ts)) throw new Error('Bad timestamp');
    const contentType = request.headers['content-type'] ?? '';
    if (artifacts.hash && request.body instanceof StreamedBody)
      verifyLater(request.body, credentials.algorithm, contentType, artifacts.hash);
    else if (artifacts.hash)
      hawk.server.authenticatePayload((request.body ?? '') as string, credentials, artifacts, contentType);
    nonce = digest(id, artifacts.ts, artifacts.nonce);
  } catch (error) {
    // For a stale timestamp, the challenge tells the client what time it is here.
    const { message, output } = error as Error & { output?: { headers: Record<string, string> } };
    throw unauthorized(`The Hawk signature was refused: ${message}`, output?.headers['WWW-Authenticate']);
  }
  if (!(await claimNonce(database, nonce))) throw unauthorized('This Hawk nonce has been used before');
  return { id, token };
}

async function fromBasic(encoded: string, database: Database): Promise<Caller> {
  const [, id = '', key = ''] = /^([^:]*):(.*)$/s.exec(Buffer.from(encoded, 'base64').toString()) ?? [];
  const token = await findToken(database, id);
  if (token && isSameSecret(credentialsOf(token).key, key)) return { id, token };
  throw unauthorized(WRONG);
}

async function fromBearer(sent: string, database: Database): Promise<Caller> {
  const { id } = credentialsOf(sent);
  const token = await findToken(database, id);
  if (token && isSameSecret(token, sent.toLowerCase())) return { id, token };
  throw unauthorized(WRONG);
}

/** Wrong credentials are refused. They never fall back to anonymous. */
export async function authenticate(request: FastifyRequest, database: Database, baseUrl: string): Promise<Caller> {
  const header = request.headers.authorization;
  if (header === undefined) return ANONYMOUS;
  const [, scheme = '', rest = ''] = /^(\w+) +(.*)$/.exec(header) ?? [];
  switch (scheme.toLowerCase()) {
    case 'hawk':
      return fromHawk(request, database, baseUrl);
    case 'basic':
      return fromBasic(rest, database);
    case 'bearer':
      return fromBearer(rest, database);
    default:
      throw unauthorized('Sign in with Hawk, Basic or Bearer');
  }
}
