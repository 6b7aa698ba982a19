import { createHmac, randomBytes } from 'node:crypto';
import { credentialsOf } from '../access/credentials.ts';
import { HttpError } from '../http/errors.ts';
import type { Route } from '../http/route.ts';
import { deleteToken, findToken, saveToken } from '../storage/tokens.ts';
import { ID, TOKEN } from './schemas.ts';

const PASSPHRASE = /^(?:basic|token) +\S/i;
const tag = 'Tokens';

export const tokenRoutes: Route[] = [
  {
    id: 'post_tokens',
    method: 'POST',
    path: '/tokens',
    summary: 'Make a token. A Basic or Token header here is a passphrase, which always gives the same one',
    tag,
    ownAuthorization: PASSPHRASE,
    statuses: [201, 200],
    output: TOKEN,
    async handle({ database, secret, headers: { authorization = '' } }) {
      const bytes = PASSPHRASE.test(authorization)
        ? createHmac('sha256', secret).update(authorization).digest()
        : randomBytes(32);
      const token = bytes.toString('hex');
      const credentials = credentialsOf(token);
      return { status: (await saveToken(database, credentials.id, token)) ? 201 : 200, body: { token, credentials } };
    },
  },
  {
    id: 'get_token',
    method: 'GET',
    path: '/token',
    summary: 'Read the caller’s token and credentials',
    tag,
    output: TOKEN,
    handle: ({ caller: { token = '' } }) => ({ body: { token, credentials: credentialsOf(token) } }),
  },
  {
    id: 'delete_token',
    method: 'DELETE',
    path: '/tokens/{credentials_id}',
    summary: 'Revoke a token',
    tag,
    output: ID,
    async handle({ database, params: { credentials_id: id = '' } }) {
      if (!(await findToken(database, id)))
        throw HttpError.of(404, 'path', 'credentials_id', 'There are no such credentials');
      await deleteToken(database, id);
      return { body: { id } };
    },
  },
];
