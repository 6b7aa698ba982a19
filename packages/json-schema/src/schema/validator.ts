import { dereference, type OutputUnit, type SchemaDraft, validate } from '@cfworker/json-schema';
import { DefinitionError, type Issue, type JsonObject, type Path } from '@formwork/spec';
import { isRecord } from '@formwork/spec/internal';
import { inexactValuesIn, mistakenAnnotationsIn, mistakesIn } from './mistakes.ts';
import { modernize } from './modernize.ts';
import { rewritePatterns } from './patterns.ts';
import { IN_PLACE, type Keywords, type Schema, subschemasOf } from './schema.ts';

/** Nothing is ever fetched from it. It only gives relative references something to resolve against. */
const BASE = new URL('https://schema.invalid/');
/** How many schemas may check one value. References can multiply a short schema out. */
const MAX_APPLIED = 10_000;
const MAX_CHAIN = 256;

function draftOf({ $schema }: Keywords): SchemaDraft {
  return /draft-0[4-7]/.test(String($schema)) ? '7' : String($schema).includes('2019-09') ? '2019-09' : '2020-12';
}

/** A schema that has been found sound, with the means to check values against it. */
export class SchemaValidator {
  readonly root: Keywords;
  readonly draft: SchemaDraft;
  readonly warnings: Issue[] = [];
  #lookup: Record<string, Schema> = {};
  readonly #issues: Issue[] = [];
  /** Every schema met so far, with its place. */
  readonly #places = new Map<Keywords, Path>();

  /** It changes `root`, so give it a copy. Throws a `DefinitionError`. */
  constructor(root: JsonObject) {
    this.root = root;
    this.draft = draftOf(root);
    this.#visit(root, []);
    // OpenAPI keeps its schemas here.
    const shared = isRecord(root.components) && isRecord(root.components.schemas) ? root.components.schemas : {};
    for (const [name, schema] of Object.entries(shared)) this.#visit(schema, ['components', 'schemas', name]);
    this.#stopIfRefused();
    try {
      this.#lookup = dereference(root, undefined, BASE);
    } catch (error) {
      this.#refuse([], 'bad_schema', `An $id or a $ref cannot be read: ${(error as Error).message}`);
    }
    this.#stopIfRefused();
    this.#checkReferences();
    this.#stopIfRefused();
    // Only now, since a $ref may lead through a pattern as it was written.
    for (const schema of this.#places.keys()) rewritePatterns(schema);
    const counts = new Map<Keywords, number>();
    for (const schema of this.#places.keys()) this.#countApplied(schema, counts, 0);
  }

  #refuse(path: Path, code: string, message: string): void {
    this.#issues.push({ path, code, message });
  }

  #stopIfRefused(): void {
    if (this.#issues.length > 0) throw new DefinitionError(this.#issues);
  }

  #visit(schema: unknown, path: Path): void {
    if (typeof schema === 'boolean' || this.#places.has(schema as Keywords)) return;
    if (!isRecord(schema)) return this.#refuse(path, 'bad_schema', 'A schema must be an object, true or false');
    this.#places.set(schema, path);
    modernize(schema);
    for (const [keyword, message] of mistakenAnnotationsIn(schema)) {
      this.warnings.push({
        path: [...path, keyword],
        code: 'bad_annotation',
        message: `${message}, so it is not used`,
      });
      delete schema[keyword];
    }
    for (const keyword of inexactValuesIn(schema)) {
      const message = `${keyword} holds a number so large that its last digits may have been rounded`;
      this.warnings.push({ path: [...path, keyword], code: 'inexact_number', message });
    }
    for (const [keyword, message] of mistakesIn(schema)) this.#refuse([...path, keyword], 'bad_schema', message);
    for (const [part, keys] of subschemasOf(schema)) this.#visit(part, [...path, ...keys]);
  }

  #checkReferences(): void {
    const anchors = new Set<unknown>();
    // A target that was not met yet joins the map, and so this loop.
    for (const [schema, path] of this.#places) {
      const { $ref, $dynamicAnchor } = schema as { $ref?: string; $dynamicAnchor?: string };
      if ($dynamicAnchor && anchors.has($dynamicAnchor))
        this.#refuse(path, 'bad_schema', `Only one $dynamicAnchor may be called “${$dynamicAnchor}”`);
      anchors.add($dynamicAnchor);
      const target = this.targetOf(schema);
      if (target !== undefined) this.#visit(target, [...path, '$ref']);
      else if ($ref?.startsWith('#')) this.#refuse([...path, '$ref'], 'bad_ref', `The $ref “${$ref}” leads nowhere`);
      else if ($ref !== undefined)
        this.#refuse(
          [...path, '$ref'],
          'remote_ref',
          `The $ref “${$ref}” is in another document, and nothing is ever fetched. Give that document in the schemas option, or copy it into $defs`,
        );
    }
  }

  #countApplied(schema: Keywords, counts: Map<Keywords, number>, depth: number): number {
    const known = counts.get(schema);
    if (known !== undefined) return known;
    // Met again on the way down, it never ends.
    counts.set(schema, Infinity);
    const parts = [
      this.targetOf(schema),
      ...subschemasOf(schema).flatMap(([part, [keyword]]) => (IN_PLACE.has(String(keyword)) ? [part] : [])),
    ];
    const count =
      depth > MAX_CHAIN
        ? Infinity
        : parts.reduce(
            (sum: number, part) => sum + (isRecord(part) ? this.#countApplied(part, counts, depth + 1) : 0),
            1,
          );
    if (count > MAX_APPLIED)
      this.#refuse(this.placeOf(schema), 'limit', 'This schema refers to itself without end, or to too many others');
    this.#stopIfRefused();
    counts.set(schema, count);
    return count;
  }

  /** Whether it stands in the document, rather than having been made up along the way. */
  isWritten(schema: Keywords): boolean {
    return this.#places.has(schema);
  }

  placeOf(schema: Schema | undefined): Path {
    return this.#places.get(schema as Keywords) ?? [];
  }

  targetOf(schema: Keywords): Schema | undefined {
    const address = schema.$ref === undefined ? schema.__absolute_recursive_ref__ : schema.__absolute_ref__;
    return address === undefined ? undefined : this.#lookup[address];
  }

  accepts(schema: Schema, value: unknown): boolean {
    return validate(value, schema, this.draft, this.#lookup, true).valid;
  }

  errorsOf(schema: Schema, value: unknown): OutputUnit[] {
    return validate(value, schema, this.draft, this.#lookup, false).errors;
  }
}
