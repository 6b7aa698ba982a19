import { DefinitionError, type Issue, type Json, type JsonObject, type Path } from '@formwork/spec';
import { isRecord, setOwn } from '@formwork/spec/internal';
import { Documents, fileNameOf, type SchemaLocation, type Schemas } from './documents.ts';
import { readSchema } from './read-schema.ts';
import { subschemasOf } from './schema.ts';

type Written = Record<string, unknown>;

const pointerTo = (path: Path): string =>
  `#${path.map((key) => `/${encodeURI(String(key).replaceAll('~', '~0').replaceAll('/', '~1')).replaceAll('#', '%23')}`).join('')}`;

/** What another document keeps for reference is copied only if something refers to it. */
function partsOf(schema: Written, withDefinitions: boolean): unknown[] {
  const parts = subschemasOf(schema).filter(
    ([, [keyword]]) => withDefinitions || (keyword !== '$defs' && keyword !== 'definitions'),
  );
  return [...parts.map(([part]) => part), ...Object.values(isRecord(schema.dependencies) ? schema.dependencies : {})];
}

/** Every schema that the root leads to, each with the targets of its references. */
function follow(documents: Documents): Map<Written, Map<string, SchemaLocation>> {
  const { root } = documents;
  const { components } = root.value as Written;
  const shared = isRecord(components) && isRecord(components.schemas) ? Object.values(components.schemas) : [];
  const reached = new Set([root.value, ...shared]);
  const targets = new Map<Written, Map<string, SchemaLocation>>();
  const issues: Issue[] = [];
  // What is reached joins the set, and so this loop.
  for (const schema of reached) {
    if (!isRecord(schema)) continue;
    const from = documents.placeOf(schema);
    const isOwn = from.file === root.file;
    const found = new Map<string, SchemaLocation>();
    targets.set(schema, found);
    for (const part of partsOf(schema, isOwn)) reached.add(part);
    for (const keyword of ['$ref', '$dynamicRef', '$recursiveRef']) {
      const reference = schema[keyword];
      if (typeof reference !== 'string') continue;
      const document = documents.documentOf(reference, from);
      const target = document && documents.partOf(document, reference);
      if (target) {
        const isExtended =
          keyword === '$recursiveRef' &&
          [root, target].every(({ value }) => (value as Written).$recursiveAnchor === true);
        found.set(keyword, isExtended ? root : target);
        reached.add(target.value);
        continue;
      }
      const which = `The $ref “${reference}”${isOwn ? '' : ` in ${fileNameOf(from.file)}`}`;
      issues.push({
        path: isOwn ? [...from.path, keyword] : [],
        code: document ? 'bad_ref' : 'remote_ref',
        message: document
          ? `${which} leads nowhere`
          : `${which} is in another document, which is not among those given. Nothing is ever fetched`,
      });
    }
  }
  if (issues.length > 0) throw new DefinitionError(issues);
  return targets;
}

/**
 * Reads a schema as one document that stands alone. What it uses of `schemas` is copied into its `$defs`, and then
 * every reference is a pointer from its root. A schema that uses none stays as it was written.
 */
export function bundle(schema: unknown, schemas: Schemas | undefined): JsonObject {
  if (!schemas) return readSchema(schema);
  const documents = new Documents(schema, schemas);
  const root = documents.root.value as JsonObject;
  const isOwn = ({ file }: SchemaLocation): boolean => file === documents.root.file;
  const references = follow(documents);
  const targets = new Set([...references.values()].flatMap((found) => [...found.values()]));
  if ([...targets].every(isOwn)) return root;

  const home = /draft-0/.test(JSON.stringify(root.$schema ?? '')) ? 'definitions' : '$defs';
  const definitions = isRecord(root[home]) ? (root[home] as JsonObject) : {};
  root[home] = definitions;
  const pointers = new Map<SchemaLocation, string>();
  for (const target of targets) {
    let { path } = target;
    if (!isOwn(target)) {
      // A variant with no title is named after its $ref.
      const stem = String(path.at(-1) ?? fileNameOf(target.file).replace(/\..*/, '')) || 'schema';
      let name = stem;
      for (let count = 2; Object.hasOwn(definitions, name); count++) name = `${stem}${count}`;
      setOwn(definitions, name, target.value as Json);
      path = [home, name];
    }
    pointers.set(target, pointerTo(path));
  }

  for (const [part, found] of references) {
    for (const [keyword, target] of found) {
      delete part[keyword];
      const $ref = pointers.get(target);
      if (keyword === '$ref' || part.$ref === undefined) part.$ref = $ref;
      else part.allOf = [part.allOf ?? [], { $ref }].flat();
    }
    if (part === root) continue;
    // An address of its own would change what the pointers start from.
    const dropped = ['$id', 'id', '$anchor', '$schema', '$recursiveAnchor'];
    if (!isOwn(documents.placeOf(part))) dropped.push('$defs', 'definitions');
    for (const keyword of dropped) delete part[keyword];
  }
  return readSchema(root);
}
