// What the tests of the fill-in page share.
import { join } from 'node:path';
import { createClient, presets } from '@formwork/client';
import { scratch, serve, visitor } from './harness.ts';

/** A published poll, its owner's client, and a guest who has not opened it yet. */
export async function publishPoll(definition, visitorOptions) {
  const database = join(scratch, `${crypto.randomUUID()}.sqlite`);
  const { url } = await serve({ database });
  const { token, credentials } = await createClient({ url }).createToken();
  const client = createClient({ url, token });
  const model = await client.createModel({ definition, permissions: presets.poll });
  const guest = await visitor(visitorOptions);
  return {
    ...guest,
    url,
    database,
    client,
    model,
    token,
    ownerId: credentials.id,
    link: `${url}/f/${model}`,
    records: async () => (await client.listRecords(model)).records.map(({ id: _, ...values }) => values),
  };
}

export const submit = (page) => page.getByRole('button', { name: 'Submit', exact: true }).click();

/** Pages still load, but nothing can be written. Gives the function that mends that. */
export async function blockWrites(page) {
  const context = page.context();
  await context.route('**/v1/models/**', (route) =>
    route.request().method() === 'POST' ? route.abort() : route.fallback(),
  );
  return async () => {
    await context.unrouteAll({ behavior: 'wait' });
    await Promise.all(context.pages().map((tab) => tab.evaluate(() => dispatchEvent(new Event('online')))));
  };
}

/** The next record is stored, and the page never hears of that. */
export async function loseNextReply(page, { hangs = false } = {}) {
  const { promise, resolve } = Promise.withResolvers();
  let isCaught = false;
  await page.route('**/records', async (route) => {
    if (route.request().headers()['validate-only']) return route.fallback();
    if (isCaught) return hangs ? route.fallback() : route.abort();
    isCaught = true;
    await route.fetch();
    if (!hangs) await route.abort();
    return resolve();
  });
  return { arrival: promise };
}

/** The names in the page's storage, but for its token and language. */
export const leftInStorage = (page) =>
  page.evaluate(() => Object.keys(localStorage).filter((key) => !/:(?:token|language)$/.test(key)));

export const draftHas = (page, text) =>
  page.waitForFunction(
    (wanted) =>
      Object.entries(localStorage).some(([key, value]) => key.startsWith('formwork:') && value.includes(wanted)),
    text,
  );
