import type { Advisor } from '../advice/advisor.ts';
import type { Issue, Limits, ModelReference, ParseOptions } from '../spec.ts';
import type { Surroundings } from '../logic/names.ts';
import type { DataField, FieldNode, GroupField, Path, Scope, Unfinished } from '../tree.ts';
import type { FieldType } from '../types/field-type.ts';
import { knownTypes, OVERRIDABLE } from '../types/registry.ts';
import { DefinitionError } from './error.ts';
import type { Properties } from './properties.ts';

const DEFAULT_LIMITS: Limits = { depth: 128, fields: 20_000, bytes: 5_000_000, entries: 100_000, controls: 100_000 };
const MAX_ISSUES = 1000;
const MAX_GUESSES = 2000;

export interface OpenScope extends Unfinished<Scope> {
  members: Map<string, DataField>;
}

export interface WrittenLogic {
  field: Unfinished<FieldNode>;
  reader: Properties;
  around: Surroundings;
}

export const createScope = (): OpenScope => ({ fields: [], members: new Map(), pending: false });

/** What one call of `parseDefinition` has found so far. */
export class Session {
  readonly limits: Limits;
  readonly advisor: Advisor | undefined;
  /** By name and by alias, in lower case. */
  readonly types = new Map<string, FieldType>();
  readonly issues: Issue[] = [];
  readonly warnings: Issue[] = [];
  readonly references: ModelReference[] = [];
  /** Embedded models, each read once however often it is named. */
  readonly models = new Map<string, { scope: OpenScope; path: Path }>();
  /** Defaults are read last, when every model is known. */
  readonly defaults: { field: Unfinished<DataField>; written: unknown; path: Path }[] = [];
  readonly logic: WrittenLogic[] = [];
  /** The group that a field stands in. */
  readonly groups = new Map<FieldNode, GroupField>();
  /** Lets a tool take part in the reading of each field. */
  intercept?: (
    written: unknown,
    path: Path,
    read: (written: unknown) => FieldNode | undefined,
  ) => FieldNode | undefined;
  fieldCount = 0;
  #guesses = 0;

  constructor({ plugins, limits }: ParseOptions, advisor?: Advisor) {
    this.advisor = advisor;
    const given = Object.entries(limits ?? {}).filter(([, limit]) => limit !== undefined);
    this.limits = { ...DEFAULT_LIMITS, ...Object.fromEntries(given) };
    const types = knownTypes(plugins);
    for (const type of types.values())
      for (const alias of type.aliases ?? []) this.types.set(alias.toLowerCase(), type);
    for (const [name, type] of types) {
      if (!this.types.has(name) || !OVERRIDABLE.includes(type)) this.types.set(name, type);
    }
  }

  refuse(path: Path, code: string, message: string): undefined {
    if (this.issues.push({ path, code, message }) >= MAX_ISSUES) throw new DefinitionError(this.issues);
    return undefined;
  }

  /** For a mistake after which reading on would be pointless or slow. */
  halt(path: Path, code: string, message: string): never {
    throw new DefinitionError([...this.issues, { path, code, message }]);
  }

  /** Guessing what a misspelt word meant is slow, so a huge definition gets only so many guesses. */
  mayGuess(): boolean {
    return this.#guesses++ < MAX_GUESSES;
  }

  scopeOf(model: string, path: Path): Scope {
    const known = this.models.get(model) ?? { scope: createScope(), path };
    this.models.set(model, known);
    return known.scope;
  }
}
