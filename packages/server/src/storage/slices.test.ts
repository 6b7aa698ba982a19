import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { newDatabase } from '../testing/harness.ts';
import { openDatabase } from './open.ts';
import { reindexRecords } from './records.ts';
import { ROWS_AT_ONCE } from './slices.ts';
import { sliceTransaction, transaction } from './tables.ts';

const [NORMAL, FULL] = [1, 2];

async function openSqlite() {
  const database = await openDatabase(await newDatabase('sqlite'));
  onTestFinished(() => database.queries.destroy());
  return database;
}

const syncOf = async ({ queries }) => (await sql`pragma synchronous`.execute(queries)).rows[0].synchronous;

test('only a slice skips the wait for the disk, even if it fails or another write comes meanwhile', async () => {
  const database = await openSqlite();
  for (const isFailing of [false, true, false]) {
    const others = [];
    let own;
    const [{ status }] = await Promise.allSettled([
      sliceTransaction(database, async (inside) => {
        others.push(transaction(database, syncOf));
        own = await syncOf(inside);
        if (isFailing) throw new Error('undone');
      }),
    ]);
    expect([status, own, ...(await Promise.all(others))]).toEqual([isFailing ? 'rejected' : 'fulfilled', NORMAL, FULL]);
  }
});

test('indexing a slice again does not read the whole table', async () => {
  const database = await openSqlite();
  const statements = [];
  const queries = database.queries.withPlugin({
    transformQuery: ({ node, queryId }) => {
      statements.push(database.queries.getExecutor().compileQuery(node, queryId).sql);
      return node;
    },
    transformResult: async ({ result }) => result,
  });
  const slice = Array.from({ length: ROWS_AT_ONCE }, (_, seq) => ({ seq, version: 'v', search: '' }));
  await reindexRecords({ ...database, queries }, 1, slice);
  const updates = statements.filter((text) => text.includes('update records'));
  expect(updates).toHaveLength(2);
  for (const text of updates) {
    const { rows } = await sql.raw(`explain query plan ${text}`).execute(database.queries);
    expect(rows.map(({ detail }) => detail).join('\n')).not.toContain('SCAN records');
  }
});
