import { DefinitionError, type FormSpec, type ModelReference, type Plugin } from '@formwork/spec';
import { OUT_OF_TIME, withinCpuLimit } from '../guard/cpu-limit.ts';
import { GuardedSpec, TooSlow } from '../guard/guarded-spec.ts';
import type { TaskWorker } from '../guard/task-worker.ts';
import { findFormerDefinition } from '../storage/former-definitions.ts';
import type { Model, Trust } from '../storage/model.ts';
import { definitionOf, findModel } from '../storage/models.ts';
import type { Database } from '../storage/tables.ts';
import { type Definitions, readWithModels } from '../guard/read-definition.ts';
import { canRead, isSameModel } from './trust.ts';

const MAX_EMBEDDED = 100;
const MAX_TOTAL_BYTES = 10_000_000;
const MAX_CACHED_WEIGHT = 12_000_000;
/** Reading a definition checks its defaults, and so may run its patterns. */
const READ_MS = 400;
const READ_BYTES_PER_MS = 2000;
/** A stored definition has been read in time before, though perhaps on a faster machine. */
const STORED_LENIENCE = 10;

export interface ReadSpec {
  spec: GuardedSpec;
  /** The models that it asks to embed, as they were when it was read. */
  seen: Map<string, Model | undefined>;
  /** Whether a model is one that it names, and not another that has taken that id. */
  names(this: void, model: Model): boolean;
}

interface Written {
  json: string;
  /** A definition that is not stored yet has none: it means the models that are there now. */
  trust?: Trust;
}

/** Who is reading. `onlyLive` leaves out what they could read once, and can no longer. */
interface Reader {
  readers: readonly string[];
  onlyLive?: boolean;
  isAllowed?(this: void, model: Model): boolean;
}

const alone = (own: string): Definitions => ({ own, embedded: new Map(), bytes: own.length });

/** Turns stored definitions into specs, and remembers them for as long as they and their embedded models stand. */
export class Specs {
  readonly #database: Database;
  readonly #plugins: readonly Plugin[];
  readonly #worker: TaskWorker;
  /** The least recently used comes first. */
  readonly #cache = new Map<string, ReadSpec>();
  #cachedWeight = 0;

  constructor(database: Database, plugins: readonly Plugin[], worker: TaskWorker) {
    this.#database = database;
    this.#plugins = plugins;
    this.#worker = worker;
  }

  #parse(definitions: Definitions, lenience: number): FormSpec {
    const limit = (READ_MS + definitions.bytes / READ_BYTES_PER_MS) * lenience;
    const spec = withinCpuLimit(limit, () => readWithModels(definitions, this.#plugins));
    if (spec === OUT_OF_TIME) throw new TooSlow();
    return spec;
  }

  async #embeddable(model: Model, { readers, onlyLive, isAllowed }: Reader): Promise<Written | undefined> {
    if (isAllowed?.(model) === false) return undefined;
    if (canRead(readers, model)) return { json: await definitionOf(this.#database, model), trust: model.trust };
    return onlyLive ? undefined : findFormerDefinition(this.#database, model.id, readers);
  }

  /** Reads a definition with the models that it embeds, at any remove. Those that it may not have stay pending. */
  async #read(id: string, root: Written, reader: Reader, seen: ReadSpec['seen']): Promise<ReadSpec> {
    const own = this.#parse(alone(root.json), root.trust ? STORED_LENIENCE : 1);
    const trusts = new Map<string, Trust | undefined>();
    const names = (model: Model): boolean => {
      const trust = trusts.get(model.id);
      return model.id === id || (trusts.has(model.id) && (!trust || isSameModel(trust, model)));
    };

    // Each is first read alone, to learn what it embeds in turn. Those join the list, and so this loop.
    const definitions: Definitions = { own: root.json, embedded: new Map([[id, root.json]]), bytes: root.json.length };
    const found: [readonly ModelReference[], Trust | undefined][] = [[own.references, root.trust]];
    for (const [references, trust] of found) {
      for (const { model: named, pending } of references) {
        if (!trusts.has(named)) trusts.set(named, trust);
        if (!pending || named === id || seen.has(named)) continue;
        const model = await findModel(this.#database, named);
        seen.set(named, model);
        const written = model && names(model) ? await this.#embeddable(model, reader) : undefined;
        definitions.bytes += written?.json.length ?? 0;
        if (seen.size > MAX_EMBEDDED || definitions.bytes > MAX_TOTAL_BYTES) {
          const message = `A definition may embed at most ${MAX_EMBEDDED} models, of ${MAX_TOTAL_BYTES} bytes in all`;
          throw new DefinitionError([{ path: [], code: 'limit', message }]);
        }
        if (!written) continue;
        definitions.embedded.set(named, written.json);
        found.push([this.#parse(alone(written.json), STORED_LENIENCE).references, written.trust]);
      }
    }
    const isWhole = !own.references.some(({ pending }) => pending);
    const made = isWhole ? alone(root.json) : definitions;
    const spec = new GuardedSpec(isWhole ? own : this.#parse(made, 1), made, this.#plugins, this.#worker);
    return { spec, seen, names };
  }

  /** A definition that `readers` want to store. Throws a `DefinitionError` or `TooSlow`. */
  read(id: string, json: string, readers: readonly string[]): Promise<ReadSpec> {
    return this.#read(id, { json }, { readers, onlyLive: true }, new Map());
  }

  /** If a model that it embeds has changed so that the whole is no longer sound, it is read without any of them. */
  async load(model: Model, isAllowed?: (model: Model) => boolean): Promise<ReadSpec> {
    const { id, trust } = model;
    const written = { json: await definitionOf(this.#database, model), trust };
    const seen: ReadSpec['seen'] = new Map();
    try {
      return await this.#read(id, written, { readers: trust.readers, isAllowed }, seen);
    } catch (error) {
      if (!(error instanceof DefinitionError) && !(error instanceof TooSlow)) throw error;
      const definitions = alone(written.json);
      const spec = new GuardedSpec(this.#parse(definitions, STORED_LENIENCE), definitions, this.#plugins, this.#worker);
      return { spec, seen, names: (named) => named.id === id || isSameModel(trust, named) };
    }
  }

  async #isCurrent({ seen }: ReadSpec): Promise<boolean> {
    for (const [id, model] of seen) {
      if ((await findModel(this.#database, id))?.version !== model?.version) return false;
    }
    return true;
  }

  #forget(key: string): void {
    this.#cachedWeight -= this.#cache.get(key)?.spec.weight ?? 0;
    this.#cache.delete(key);
  }

  async of(model: Model): Promise<ReadSpec> {
    const key = JSON.stringify([model.id, model.definitionHash, model.trust]);
    const cached = this.#cache.get(key);
    const read = cached && (await this.#isCurrent(cached)) ? cached : await this.load(model);
    this.#forget(key);
    for (const oldest of this.#cache.keys()) {
      if (this.#cachedWeight + read.spec.weight <= MAX_CACHED_WEIGHT) break;
      this.#forget(oldest);
    }
    this.#cache.set(key, read);
    this.#cachedWeight += read.spec.weight;
    return read;
  }
}
