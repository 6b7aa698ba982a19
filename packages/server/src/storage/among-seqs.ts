import { type Expression, sql, type SqlBool } from 'kysely';
import type { Database } from './tables.ts';

/**
 * Picks rows by `seq` in a way that both engines answer from an index. It is one parameter however many there are, so
 * the statement is prepared once.
 */
export function amongSeqs({ engine }: Database, seqs: number[]): Expression<SqlBool> {
  if (engine === 'sqlite') return sql`seq in (select value from json_each(${JSON.stringify(seqs)}))`;
  // Until it has statistics, PostgreSQL takes a long list for most of the table, and a range for a small part.
  return sql`(seq = any(${seqs}::bigint[]) and seq between ${Math.min(Number.MAX_SAFE_INTEGER, ...seqs)} and ${Math.max(0, ...seqs)})`;
}
