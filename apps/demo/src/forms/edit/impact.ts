import type { Client, Counts } from '@formwork/client';
import { isDenial, statusOf } from '../../page/status.tsx';
import type { Change, Touched } from './change.ts';

/** Each formula reads every record. */
const MAX_FORMULAS = 12;

export interface Finding {
  title: string;
  sentence: string;
  consequence: string;
}

export interface Impact {
  /** How many answers were looked at. Nothing, if this person may read none. */
  total: number | undefined;
  /** Whether those are known to be all of the form's answers. */
  isAll: boolean;
  findings: Finding[];
}

interface Count {
  count: number | undefined;
  isAtMost: boolean;
}

export const answers = (count: number): string => `${count.toLocaleString('en')} answer${count === 1 ? '' : 's'}`;

function sentenceOf(fact: Change['fact'], { count, isAtMost }: Count): string {
  if (count === undefined) return `Some answers may ${fact}.`;
  if (isAtMost) return `${count > 1 ? 'Up to ' : ''}${answers(count)} may ${fact}.`;
  return `${answers(count)} ${count === 1 ? fact.replace(/^\w+/, (verb) => (verb === 'have' ? 'has' : `${verb}s`)) : fact}.`;
}

function countIn({ total, usage = {} }: Counts, { path, choice, isBlank }: Touched): number | undefined {
  if (path === undefined) return total;
  const used = Object.hasOwn(usage, path) ? usage[path] : undefined;
  if (!used) return undefined;
  if (choice !== undefined) return used.choices.find(({ value }) => value === choice)?.count ?? 0;
  return isBlank ? total - used.count : used.count;
}

const unlessDenied = <Value>(request: Promise<Value>): Promise<Value | undefined> =>
  request.catch((error: unknown) => (isDenial(error) ? undefined : Promise.reject(error)));

/** The server counts only what the caller may read. */
async function readsAll(client: Client, model: string, self: string | undefined): Promise<boolean> {
  const permissions = await unlessDenied(client.getPermissions(model));
  const names = self ? ['Everyone', 'Authenticated', self] : ['Everyone'];
  return names.some((name) => permissions?.[name]?.includes('read_all_records'));
}

/** Counts the answers that each change touches. It writes nothing. */
export async function impactOf(
  { client, id }: { client: Client; id?: string },
  model: string,
  changes: Change[],
): Promise<Impact> {
  const [counts, isAll] = await Promise.all([
    unlessDenied(client.countRecords(model, { include: changes.length > 0 ? ['usage'] : [] })),
    readsAll(client, model, id),
  ]);
  let formulas = 0;
  async function count(touched: Touched): Promise<Count> {
    const { where, isAtMost = false } = touched;
    const most = counts && countIn(counts, touched);
    if (!where || !most) return { count: most, isAtMost };
    if (++formulas > MAX_FORMULAS) return { count: most, isAtMost: true };
    try {
      return { count: (await client.countRecords(model, { where, include: [] })).total, isAtMost };
    } catch (error) {
      // A formula may not name a password, for one.
      if (statusOf(error) === 400 || statusOf(error) === 422) return { count: most, isAtMost: true };
      throw error;
    }
  }

  const findings: Finding[] = [];
  for (const { title, touched, fact, consequence } of changes) {
    const counted = await count(touched);
    if (counted.count === 0 && isAll) continue;
    // None of one's own says nothing of other people's.
    const sentence = sentenceOf(fact, counted.count === 0 ? { ...counted, count: undefined } : counted);
    findings.push({ title, sentence, consequence });
  }
  return { total: counts?.total, isAll, findings };
}
