import { DefinitionError, type FormSpec, type Plugin } from '@formwork/spec';
import { HttpError } from '../http/errors.ts';
import { definitionOf, findModel, type Model } from '../storage/models.ts';
import type { Database } from '../storage/tables.ts';
import { withinDeadline } from './deadline.ts';
import { readDefinition } from './read-definition.ts';

const MAX_EMBEDDED = 100;
const MAX_TOTAL_BYTES = 10_000_000;
const MAX_CACHED_BYTES = 20_000_000;

export interface ReadSpec {
  spec: FormSpec;
  /** The models that it embeds, as they were when it was read. */
  embedded: Map<string, Model | undefined>;
  bytes: number;
  /** It holds a pattern or a rule, so checking a record needs a deadline. */
  canRunLong: boolean;
  /** It was read without its embedded models, and may be whole again at any time. */
  isUnsound?: boolean;
}

// A definition may also be stored as a string of loose JSON, where anything can hide.
const CAN_RUN_LONG = /^"|"(?:regexp?|visibleWhen|requiredWhen|compute|checks)":/;

/** Turns stored definitions into specs, and remembers them for as long as they and their embedded models stand. */
export class Specs {
  readonly #database: Database;
  readonly #plugins: readonly Plugin[];
  readonly #cache = new Map<string, ReadSpec>();
  #cachedBytes = 0;

  constructor(database: Database, plugins: readonly Plugin[]) {
    this.#plugins = plugins;
    this.#database = database;
  }

  /** Reads a definition with the models that it embeds, at any remove. Those that `isAllowed` refuses stay pending. */
  async read(id: string, json: string, isAllowed: (model: Model) => boolean = () => true): Promise<ReadSpec> {
    const texts = new Map([[id, json]]);
    const definitions = new Map<string, unknown>([[id, JSON.parse(json)]]);
    const embedded: ReadSpec['embedded'] = new Map();
    let bytes = json.length;
    const parse = (model: string, models?: (id: string) => unknown): FormSpec => {
      const size = models ? bytes : (texts.get(model)?.length ?? 0);
      return withinDeadline(size, () => readDefinition(definitions.get(model), { plugins: this.#plugins, models }));
    };

    // Each is first read alone, to learn what it embeds in turn. Those join the map, and so this loop.
    const alone = parse(id);
    for (const model of texts.keys()) {
      for (const { model: named, pending } of (model === id ? alone : parse(model)).references) {
        if (!pending || named === id || embedded.has(named)) continue;
        const found = await findModel(this.#database, named);
        embedded.set(named, found);
        if (embedded.size > MAX_EMBEDDED || bytes > MAX_TOTAL_BYTES) {
          const message = `A definition may embed at most ${MAX_EMBEDDED} models, of ${MAX_TOTAL_BYTES} bytes in all`;
          throw new DefinitionError([{ path: [], code: 'limit', message }]);
        }
        if (!found || !isAllowed(found)) continue;
        const text = await definitionOf(this.#database, found);
        bytes += text.length;
        texts.set(named, text);
        definitions.set(named, JSON.parse(text));
      }
    }
    const isWhole = !alone.references.some(({ pending }) => pending);
    const spec = isWhole ? alone : parse(id, (model) => definitions.get(model) ?? null);
    const canRunLong = spec.style === 'json-schema' || [...texts.values()].some((text) => CAN_RUN_LONG.test(text));
    return { spec, embedded, bytes, canRunLong };
  }

  async #isCurrent({ embedded }: ReadSpec): Promise<boolean> {
    for (const [id, model] of embedded) {
      if ((await findModel(this.#database, id))?.definitionHash !== model?.definitionHash) return false;
    }
    return true;
  }

  /** If a model that it embeds has changed so that the whole is no longer sound, it is read without any of them. */
  async load(model: Model, isAllowed?: (model: Model) => boolean): Promise<ReadSpec> {
    const json = await definitionOf(this.#database, model);
    try {
      return await this.read(model.id, json, isAllowed);
    } catch (error) {
      if (!(error instanceof DefinitionError) && !(error instanceof HttpError)) throw error;
      const spec = readDefinition(JSON.parse(json), { plugins: this.#plugins });
      return { spec, embedded: new Map(), bytes: json.length, canRunLong: true, isUnsound: true };
    }
  }

  async of(model: Model): Promise<ReadSpec> {
    const key = `${model.definitionHash} ${model.id}`;
    const cached = this.#cache.get(key);
    if (cached && (await this.#isCurrent(cached))) return cached;
    const read = await this.load(model);
    if (read.isUnsound) return read;
    this.#cachedBytes += read.bytes;
    if (this.#cachedBytes > MAX_CACHED_BYTES) {
      this.#cache.clear();
      this.#cachedBytes = read.bytes;
    }
    this.#cache.set(key, read);
    return read;
  }
}
