import { createHmac, randomBytes } from 'node:crypto';
import { credentialsOf } from '../access/credentials.ts';
import { HttpError } from '../protocol/errors.ts';
import type { Route } from '../http/route.ts';
import { findToken, isRevoked, revokeToken, saveToken } from '../storage/tokens.ts';
import { ID, TOKEN } from '../http/schemas.ts';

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
    current: () => true,
    async plan({ database, secret, headers: { authorization = '' } }) {
      const bytes = PASSPHRASE.test(authorization)
        ? createHmac('sha256', secret).update(authorization).digest()
        : randomBytes(32);
      const token = bytes.toString('hex');
      const credentials = credentialsOf(token);
      if (await isRevoked(database, credentials.id))
        throw HttpError.of(403, 'header', 'Authorization', 'The token of this passphrase has been revoked');
      return {
        preview: {},
        apply: async () => ({
          status: (await saveToken(database, credentials.id, token)) ? 201 : 200,
          body: { token, credentials },
        }),
      };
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
    current: () => true,
    async plan({ database, params: { credentials_id: id = '' } }) {
      if (!(await findToken(database, id)))
        throw HttpError.of(404, 'path', 'credentials_id', 'There are no such credentials');
      return {
        preview: { id },
        apply: (commit) => commit((inside) => revokeToken(inside, id)).then(() => ({ body: { id } })),
      };
    },
  },
];
