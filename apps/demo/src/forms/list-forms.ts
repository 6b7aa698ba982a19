import type { Client, ModelSummary } from '@formwork/client';
import { isDenial, statusOf } from '../page/status.tsx';
import { getSession } from '../session/session.ts';
import { answerersOf, notesModelOf } from './closing.ts';

export interface ListedForm extends ModelSummary {
  /** This browser's token may change its permissions, by name. */
  isOwn: boolean;
  isClosed: boolean;
}

const AT_ONCE = 4;

/** The server is asked about each form by itself, so a long list must not flood it. */
async function mapInTurns<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const next = items.entries();
  async function worker(): Promise<void> {
    for (const [index, item] of next) results[index] = await work(item);
  }
  await Promise.all(Array.from({ length: AT_ONCE }, worker));
  return results;
}

export async function listForms(client: Client, signal: AbortSignal): Promise<ListedForm[]> {
  const [models, { id: self = '' }] = await Promise.all([client.listModels({ signal }), getSession()]);
  const forms = models.filter(({ id }) => id !== notesModelOf(self));
  return mapInTurns(forms, async (form) => {
    const permissions = await client.getPermissions(form.id, { signal }).catch((error: unknown) => {
      if (!isDenial(error) && statusOf(error) !== 404) throw error;
    });
    const isOwn = permissions?.[self]?.includes('update_permissions') ?? false;
    return { ...form, isOwn, isClosed: permissions !== undefined && answerersOf(permissions).length === 0 };
  });
}

/** By id, where the caller may read any. */
export async function countAnswers(
  client: Client,
  forms: readonly ModelSummary[],
  signal: AbortSignal,
): Promise<Map<string, number | undefined>> {
  const count = async ({ id }: ModelSummary): Promise<[string, number | undefined]> => [
    id,
    (await client.countRecords(id, { include: [], signal }).catch(() => undefined))?.total,
  ];
  return new Map(await mapInTurns(forms, count));
}
