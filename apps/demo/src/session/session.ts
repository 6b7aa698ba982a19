import { type Client, ClientError, createClient } from '@formwork/client';
import type { Source } from '@formwork/spec';
import { ROOT_URL } from '../addresses.ts';
import { readStored, store } from './stored.ts';

export interface Session {
  client: Client;
  /** Both are absent on a server that gives out no tokens. */
  token?: string;
  id?: string;
}

let current: Promise<Session> | undefined;

const isRefusal = (error: unknown): boolean => error instanceof ClientError && [401, 403].includes(error.status);

async function signIn(token: string): Promise<Session> {
  const client = createClient({ url: ROOT_URL, token });
  const { credentials } = await client.getToken();
  store('token', token);
  return { client, token, id: credentials.id };
}

/** A token that the server does not know is set aside rather than lost: the server may be on another database today. */
async function start(): Promise<Session> {
  const known = readStored('token');
  try {
    if (known) return await signIn(known);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    store(`token:${new Date().toISOString()}`, known ?? '');
  }
  const client = createClient({ url: ROOT_URL });
  try {
    return await signIn((await client.createToken()).token);
  } catch (error) {
    if (isRefusal(error)) return { client };
    throw error;
  }
}

export function getSession(): Promise<Session> {
  // Two tabs that open at once must not each make a token.
  current ??= ('locks' in navigator ? navigator.locks.request('formwork-demo:token', start) : start()).catch(
    (error: unknown) => {
      current = undefined;
      throw error;
    },
  );
  return current;
}

export const getClient = async (): Promise<Client> => (await getSession()).client;

export async function switchToken(token: string): Promise<void> {
  // A start that is still under way would store its own token over this one.
  await current?.catch(() => undefined);
  current = Promise.resolve(await signIn(token));
}

export const serverSource: Required<Source> = {
  search: async (...request) => (await getClient()).source.search(...request),
  lookup: async (...request) => (await getClient()).source.lookup(...request),
  definition: async (...request) => (await getClient()).source.definition?.(...request),
};

/** For a published form, which must not show a stranger's model that has taken the id of one that it embeds. */
export const serverSourceFor = (model: string): Source => ({
  ...serverSource,
  definition: async (...request) => (await getClient()).sourceFor(model).definition?.(...request),
});
