// Finds what a `$ref` names, among a schema and the documents that were given with it. Nothing is ever fetched.
import type { JsonObject, Path } from '@formwork/spec';
import { getOwn, isArray, isRecord } from '@formwork/spec/internal';
import { readSchema } from './read-schema.ts';

export type Schemas = Readonly<Record<string, unknown>> | ((address: string) => unknown);

/** Where a part of a document stands. */
export interface SchemaLocation {
  value: unknown;
  /** The address that its document was found at. */
  file: string;
  /** What its references are relative to: the nearest `$id`, or else the file. */
  base: string;
  path: Path;
}

/** The first schema's folder, where it has no address. It is deep, so that `../` has somewhere to go. */
const FOLDER = `https://schema.invalid/${'_/'.repeat(32)}`;
const DATA = new Set(['const', 'enum', 'default', 'examples', 'example']);
const BY_NAME = new Set([
  'properties',
  'patternProperties',
  'dependentSchemas',
  'dependencies',
  '$defs',
  'definitions',
  'schemas',
]);

const resolve = (address: string, base: string): string | undefined =>
  URL.canParse(address, base) ? new URL(address, base).href : undefined;
const withoutFragment = (address: string): string => address.replace(/#.*/s, '');
const isLocal = (address: string): boolean => address.startsWith(new URL('/', FOLDER).href);

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export const fileNameOf = (address: string): string => decoded(address.slice(address.lastIndexOf('/') + 1));

/** A local address as a path from the first schema's folder. Any other stays as it is. */
function spelled(address: string): string {
  if (!isLocal(address)) return address;
  let folder = FOLDER;
  let up = '';
  for (; !address.startsWith(folder); up += '../') folder = new URL('..', folder).href;
  return up + decoded(address.slice(folder.length));
}

export class Documents {
  readonly root: SchemaLocation;
  /** By address: documents, parts with an `$id`, and anchors. */
  readonly #named = new Map<string, SchemaLocation>();
  readonly #places = new Map<unknown, SchemaLocation>();
  readonly #given = new Map<string, unknown>();
  readonly #ask: ((address: string) => unknown) | undefined;

  constructor(schema: unknown, schemas: Schemas) {
    if (typeof schemas === 'function') this.#ask = schemas;
    else
      for (const [name, document] of Object.entries(schemas))
        this.#given.set(withoutFragment(resolve(name, FOLDER) ?? name), document);
    const [file = FOLDER] = [...this.#given].find(([, document]) => document === schema) ?? [];
    this.root = this.#add(readSchema(schema), file);
  }

  #add(document: JsonObject, file: string): SchemaLocation {
    const place = this.#index(document, { file, base: file, path: [] }, false);
    this.#named.set(file, place);
    return place;
  }

  #index(value: unknown, around: Omit<SchemaLocation, 'value'>, isByName: boolean): SchemaLocation {
    const place = { ...around, value };
    if (!isRecord(value) && !isArray(value)) return place;
    this.#places.set(value, place);
    if (isRecord(value) && !isByName) {
      const id = value.$id ?? value.id;
      const address = typeof id === 'string' ? resolve(id, place.base)?.replace(/#$/, '') : undefined;
      if (address && !address.includes('#')) place.base = address;
      const anchors = [value.$anchor, value.$dynamicAnchor].filter((anchor) => typeof anchor === 'string');
      for (const name of [address, ...anchors.map((anchor) => `${place.base}#${anchor}`)])
        if (name && !this.#named.has(name)) this.#named.set(name, place);
    }
    for (const [key, part] of Object.entries(value))
      if (isByName || !DATA.has(key))
        this.#index(part, { ...place, path: [...place.path, key] }, !isByName && BY_NAME.has(key));
    return place;
  }

  #open(address: string): SchemaLocation | undefined {
    const known = this.#named.get(address);
    if (known) return known;
    const name = spelled(address);
    const document = this.#given.get(address) ?? this.#ask?.(name);
    return document === undefined || document === null ? undefined : this.#add(readSchema(document, name), address);
  }

  /** The document that has this address as an `$id`, or else the only one with this file name. */
  #search(address: string): SchemaLocation | undefined {
    const files = [...this.#given.keys()];
    for (const file of files) this.#open(file);
    // Two full addresses that differ name two documents.
    const [only, another] = files.filter(
      (file) =>
        fileNameOf(file) === fileNameOf(address) && file !== this.root.file && (isLocal(file) || isLocal(address)),
    );
    return this.#named.get(address) ?? (only && !another ? this.#named.get(only) : undefined);
  }

  placeOf(value: unknown): SchemaLocation {
    return this.#places.get(value) ?? this.root;
  }

  /** The document, or the part with an `$id`, that a reference leads into. */
  documentOf(reference: string, from: SchemaLocation): SchemaLocation | undefined {
    const name = withoutFragment(reference);
    if (!name) return this.#named.get(from.base);
    const [byId, byFile] = [resolve(name, from.base), resolve(name, from.file)];
    const address = byId ?? byFile;
    if (!address) return undefined;
    const isListed = this.#named.has(address) || this.#given.has(address);
    const beside = !isListed && byFile ? this.#open(byFile) : undefined;
    return beside ?? this.#open(address) ?? this.#search(address);
  }

  /** Follows a reference's fragment: an anchor, or a JSON Pointer. */
  partOf(document: SchemaLocation, reference: string): SchemaLocation | undefined {
    const fragment = decoded(reference.slice(withoutFragment(reference).length + 1));
    if (fragment && !fragment.startsWith('/')) return this.#named.get(`${document.base}#${fragment}`);
    let place = document;
    for (const step of fragment.split('/').slice(1)) {
      const key = step.replaceAll('~1', '/').replaceAll('~0', '~');
      const holder = place.value;
      const value = isRecord(holder) || isArray(holder) ? getOwn(holder as Record<string, unknown>, key) : undefined;
      if (value === undefined) return undefined;
      place = this.#places.get(value) ?? { ...place, value, path: [...place.path, key] };
    }
    return place;
  }
}
