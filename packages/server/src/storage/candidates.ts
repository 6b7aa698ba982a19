import { type Expression, sql } from 'kysely';
import { type Box, cellsOfQuery } from './grid.ts';
import type { Database } from './tables.ts';

export interface RecordFilter {
  collection: number;
  /** Only records that one of these wrote. */
  authors?: string[];
  /** Only records whose search text holds every one. */
  words?: string[];
  /** Only records whose bounds touch one of these. */
  boxes?: Box[];
  /** Only records created at or after this, in milliseconds since 1970. */
  since?: number;
  /** Only records created before this. */
  until?: number;
  descending?: boolean;
  /** Starts past this `seq`. */
  after?: number;
  /** The columns to read beside each record's id and data. */
  extras?: readonly ('version' | 'created' | 'updated')[];
  /** Called before each slice. It throws to end the work. */
  checkpoint?(this: void): void;
}

const FIRST_WINDOW = 2048;

/** Walks the narrowest index there is for a filter, and gives the `seq`s that may match, in order. */
export class Candidates {
  readonly #database: Database;
  readonly #filter: RecordFilter;
  readonly #order: 'asc' | 'desc';
  readonly #past: '<' | '>';
  #position: number;
  #window = FIRST_WINDOW;
  #ends: { first: number | null; last: number | null } | undefined;
  isDone = false;

  constructor(database: Database, filter: RecordFilter) {
    this.#database = database;
    this.#filter = filter;
    this.#order = filter.descending ? 'desc' : 'asc';
    this.#past = filter.descending ? '<' : '>';
    this.#position = filter.after ?? (filter.descending ? Number.MAX_SAFE_INTEGER : 0);
  }

  async next(count: number): Promise<number[]> {
    const { boxes } = this.#filter;
    if (boxes) return this.#fromGrid(boxes, count);
    const seqs = await this.#fromOrder(count);
    this.isDone = seqs.length < count;
    this.#position = seqs.at(-1) ?? this.#position;
    return seqs;
  }

  /** One short range for each author, merged here: the engines would sort all of an author's records instead. */
  async #fromOrder(count: number): Promise<number[]> {
    const { queries } = this.#database;
    const { collection, authors, descending } = this.#filter;
    const sources = authors?.map((author) =>
      queries.selectFrom('record_authors').select('seq').where('author', '=', author),
    ) ?? [queries.selectFrom('records').select('seq')];
    const seqs = new Set<number>();
    for (const source of sources as ReturnType<typeof queries.selectFrom<'records'>>[]) {
      const next = source
        .where('collection', '=', collection)
        .where('seq', this.#past, this.#position)
        .orderBy('seq', this.#order)
        .limit(count);
      // As one text, since a row for each would cost as much as searching the records.
      const { rows } = await sql<{ list: string | null }>`
        select string_agg(cast(seq as text), ',') as list from ${next} as walked`.execute(queries);
      for (const seq of JSON.parse(`[${rows[0]?.list ?? ''}]`) as number[]) seqs.add(seq);
    }
    return [...seqs].toSorted((a, b) => (descending ? b - a : a - b)).slice(0, count);
  }

  /** Reads the cells through a window of `seq`s that widens while it finds little, so a full cell is never read whole. */
  async #fromGrid(boxes: Box[], count: number): Promise<number[]> {
    const { queries } = this.#database;
    const { collection, descending } = this.#filter;
    const end = (order: 'asc' | 'desc'): Expression<{ seq: number }> =>
      queries.selectFrom('records').select('seq').where('collection', '=', collection).orderBy('seq', order).limit(1);
    this.#ends ??= (
      await sql<{
        first: number | null;
        last: number | null;
      }>`select ${end('asc')} as first, ${end('desc')} as last`.execute(queries)
    ).rows[0];
    const [first, last] = [this.#ends?.first ?? 1, this.#ends?.last ?? 0];
    const from = descending ? Math.min(this.#position - 1, last) : Math.max(this.#position + 1, first);
    const to = from + (descending ? -this.#window : this.#window);
    const cells = sql.join([...new Set(boxes.flatMap(cellsOfQuery))]);
    const { rows } = await sql<{ seq: number }>`
      select seq from record_cells ${sql.raw(this.#database.engine === 'sqlite' ? 'not indexed' : '')}
      where collection = ${collection} and cell in (${cells}) and seq between ${Math.min(from, to)} and ${Math.max(from, to)}`.execute(
      queries,
    );
    this.#position = to;
    this.isDone = descending ? to <= first : to >= last;
    if (rows.length < count) this.#window *= rows.length * 8 < count ? 8 : 2;
    return [...new Set(rows.map(({ seq }) => seq))].toSorted((a, b) => (descending ? b - a : a - b));
  }
}
