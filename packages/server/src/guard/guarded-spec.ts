// The one door to what a caller's definition makes the server run. Work is cut into slices. A record that is large or
// slow goes to another thread, and only there can it run out of time.
import type { FormSpec, Plugin } from '@formwork/spec';
import { choicesOf } from '@formwork/spec/inspect';
import { HttpError } from '../protocol/errors.ts';
import type { Definitions } from './read-definition.ts';
import { fieldsOf } from '../records/fields.ts';
import { yieldToEventLoop, ROWS_AT_ONCE } from '../storage/slices.ts';
import { runSlice } from './run-slice.ts';
import type { TaskWorker } from './task-worker.ts';
import type { Item, Lookup, ResultOf, TaskName, TaskOptions } from './tasks.ts';

/** What one slice may cost the thread that serves everyone. */
const SHARED_BYTES = 64_000;
const SHARED_MS = 40;
/** Watching the clock starts a thread, which costs more than plain work on so small a record and definition. */
const LIGHT = { bytes: 4000, bytesTimesWeight: 4_000_000 };
/** After a slow record, a model's work goes straight to the other thread for this long. */
const SUSPECT_FOR_MS = 10_000;

const BASE_MS = 250;
const BYTES_PER_MS = 5000;
/** Comparing every entry of a long list with every other is slow, and still plain work. The other thread can afford it. */
const MS_PER_VALUE = { shared: 0.005, apart: 0.2 };
const MAX_MS = 30_000;

/** Their work grows with a formula, or with all that a definition unfolds into, however small the record. */
const NEVER_LIGHT = new Set<TaskName>(['schema', 'match', 'sheets', 'workbook']);

const NO_SOURCE: Lookup = { lookup: async () => [] };

/** A task's options and, for one that checks records, where it finds those that they name. */
type Context = TaskOptions & Partial<Lookup>;

/** What can be read of a spec without running any of it. */
export type Outline = Pick<FormSpec, 'style' | 'title' | 'description' | 'root' | 'references' | 'limits'>;

export class TooSlow extends HttpError {
  constructor() {
    const description = 'This took too long to check. A pattern or a rule in the definition may be at fault';
    super(400, [{ location: 'body', name: 'body', description, path: [], code: 'too_slow' }]);
  }
}

/** The server's messages are in English, which a plugin may reword. */
const hasEnglish = ({ messages }: Plugin): boolean => messages?.en !== undefined;

const bytesOf = ({ data, stored = '' }: Item): number => data.length + stored.length;

function countValues({ data, stored = '' }: Item): number {
  let count = 0;
  for (const text of [data, stored]) for (let at = 0; at !== -1; at = text.indexOf(',', at + 1)) count++;
  return count;
}

/** From `start`, as many items as one slice may hold, and one at least. */
function sliceFrom(items: readonly Item[], start: number): Item[] {
  let bytes = 0;
  const candidates = items.slice(start, start + ROWS_AT_ONCE);
  const excess = candidates.findIndex((item) => (bytes += bytesOf(item)) > SHARED_BYTES);
  return excess === -1 ? candidates : candidates.slice(0, Math.max(excess, 1));
}

export class GuardedSpec {
  readonly outline: Outline;
  /** About how much memory it holds, in bytes of definition text. */
  readonly weight: number;
  readonly #spec: FormSpec;
  readonly #definitions: Definitions;
  readonly #worker: TaskWorker | undefined;
  readonly #needsDeadline: boolean;
  #suspectUntil = 0;
  #turn: Promise<unknown> = Promise.resolve();

  constructor(spec: FormSpec, definitions: Definitions, plugins: readonly Plugin[], worker: TaskWorker) {
    this.outline = this.#spec = spec;
    this.#definitions = definitions;
    const fields = [...fieldsOf(spec)];
    const values = fields.filter((field) => field.kind === 'value');
    const types = new Set(values.map(({ fieldType }) => fieldType));
    // A plugin is code, and cannot be handed to another thread.
    const names = new Set(values.map(({ type }) => type));
    const usesPlugin = plugins.some(
      (plugin) => plugin.types?.some(({ name }) => names.has(name)) || hasEnglish(plugin),
    );
    this.#worker = usesPlugin || !worker.isAvailable ? undefined : worker;
    this.#needsDeadline =
      usesPlugin || spec.hasRules || spec.adapter !== undefined || [...types].some((type) => type.runsPatterns);
    // A short JSON Schema can unfold into many fields, each with many choices.
    const choices = values.map((field) => choicesOf(field).length);
    this.weight = definitions.bytes + fields.length * 40 + choices.reduce((sum, count) => sum + count * 8, 0);
  }

  #deadlineOf(task: TaskName, item: Item, thread: keyof typeof MS_PER_VALUE): number {
    // Laying out sheets runs no pattern or rule, and has its own limit on fields.
    if (task === 'sheets' || (!this.#needsDeadline && task !== 'match')) return Infinity;
    const bytes = bytesOf(item) + this.#definitions.bytes;
    return Math.min(BASE_MS + bytes / BYTES_PER_MS + countValues(item) * MS_PER_VALUE[thread], MAX_MS);
  }

  /** Whether the work is sure to be short. Only checking and matching run patterns and rules, unless there is a JSON Schema. */
  #isLight(task: TaskName, items: Item[]): boolean {
    if (NEVER_LIGHT.has(task) || this.#spec.adapter || (task === 'check' && this.#needsDeadline)) return false;
    const most = Math.min(LIGHT.bytes, LIGHT.bytesTimesWeight / this.weight);
    return items.every((item) => bytesOf(item) <= most);
  }

  async #runSlice(
    task: TaskName,
    items: Item[],
    { lookup = NO_SOURCE.lookup, ...options }: Context,
  ): Promise<unknown[]> {
    const source = { lookup };
    const [first] = items as [Item];
    if (!this.#worker)
      return runSlice(this.#spec, task, items, this.#deadlineOf(task, first, 'shared'), source, options);
    if (this.#isLight(task, items)) return runSlice(this.#spec, task, items, Infinity, source, options);
    if (bytesOf(first) <= SHARED_BYTES && Date.now() > this.#suspectUntil) {
      const results = await runSlice(this.#spec, task, items, SHARED_MS, source, options);
      if (results.length > 0) return results;
      this.#suspectUntil = Date.now() + SUSPECT_FOR_MS;
    }
    const limit = this.#deadlineOf(task, first, 'apart');
    const worker = this.#worker;
    // A model has one slice at a time in the thread's queue, so that a flood for one holds up no other for long.
    const turn = this.#turn.then(() =>
      worker.run({ definitions: this.#definitions, task, items, limit, options }, source),
    );
    this.#turn = turn.catch(() => {});
    const results = await turn;
    if (results.length === 0) this.#suspectUntil = Date.now() + SUSPECT_FOR_MS;
    return results;
  }

  /** Each item with its result, in order and in slices. Throws `TooSlow`. */
  async *each<Name extends TaskName, Given extends Item>(
    task: Name,
    items: readonly Given[],
    context: Context = {},
  ): AsyncGenerator<[Given, ResultOf<Name>][]> {
    for (let next = 0; next < items.length;) {
      if (next > 0) await yieldToEventLoop();
      const results = await this.#runSlice(task, sliceFrom(items, next), context);
      if (results.length === 0) throw new TooSlow();
      yield results.map((result) => [items[next++] as Given, result as ResultOf<Name>]);
    }
  }

  async run<Name extends TaskName>(task: Name, item: Item, context: Context = {}): Promise<ResultOf<Name>> {
    const results = await this.#runSlice(task, [item], context);
    if (results.length === 0) throw new TooSlow();
    return results[0] as ResultOf<Name>;
  }
}
