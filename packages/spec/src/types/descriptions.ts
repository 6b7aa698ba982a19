// One line on each built-in type, for tools. They stand apart so that a form, which never shows them, need not load them.
import type { Plugin } from '../spec.ts';
import type { FieldType } from './field-type.ts';
import { knownTypes } from './registry.ts';

const DESCRIPTIONS: Record<string, string> = {
  string: 'One line of text',
  text: 'Many lines of text',
  password: 'Text that stays hidden',
  email: 'An email address',
  url: 'A web or FTP address',
  uri: 'An absolute IRI',
  filepath: 'A Unix path',
  regex: 'Text that matches a pattern',
  number: 'A number',
  decimal: 'A decimal number',
  int: 'A whole number',
  range: 'A whole number between two others',
  boolean: 'True or false',
  enum: 'One of a list of choices',
  choices: 'Several of a list of choices',
  date: 'A day',
  datetime: 'A day and a time',
  json: 'Any JSON value but a bare string',
  mapping: 'Pairs of a key and a value, both text',
  'triple-pattern': 'An RDF subject, predicate and object, each of which may be left open',
  'sparql-query': 'A SPARQL query',
  oneof: 'A record of another model',
  anyof: 'Records of another model',
  point: 'A place',
  line: 'A path through places',
  polygon: 'An area, which may have holes',
  geojson: 'Any GeoJSON geometry',
  form: 'A form within the form',
  object: 'Fields of its own, or those of another model',
  list: 'A list of one kind of item, or of any JSON values',
  group: 'Fields shown together, whose values sit beside their neighbours’',
  annotation: 'Text between fields, with no value',
  time: 'A time of day',
  phone: 'A phone number',
  color: 'A colour, as #rrggbb',
  consent: 'A box to tick in agreement',
  rating: 'A mark, as stars or on a scale',
  matrix: 'One of the same choices for each of several rows',
  ranking: 'All of a list of choices, best first',
  file: 'A file or a photo',
  signature: 'A signature, as a PNG',
};

let described: Map<FieldType, FieldType> | undefined;

export function withDescription(type: FieldType): FieldType {
  described ??= new Map(
    Array.from(knownTypes(), ([name, bare]) => [bare, { ...bare, description: DESCRIPTIONS[name] }]),
  );
  return described.get(type) ?? type;
}

/** The built-in types and those of `plugins`, by name in lower case. */
export function fieldTypes(plugins: readonly Plugin[] = []): ReadonlyMap<string, FieldType> {
  return new Map(Array.from(knownTypes(plugins), ([name, type]) => [name, withDescription(type)]));
}
