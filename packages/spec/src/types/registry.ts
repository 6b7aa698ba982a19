import type { Plugin } from '../spec.ts';
import { email, filepath, uri, url } from './address.ts';
import { boolean } from './boolean.ts';
import { choices, enumeration } from './choice.ts';
import { date, datetime } from './date.ts';
import type { FieldType } from './field-type.ts';
import { geojson, line, point, polygon } from './geometry.ts';
import { json } from './json.ts';
import { mapping } from './mapping.ts';
import { decimal, int, number, range } from './number.ts';
import { sparqlQuery, triplePattern } from './rdf.ts';
import { regex } from './regex.ts';
import { anyof, oneof } from './relation.ts';
import { annotation, form, group, list, object } from './structure.ts';
import { password, string, text } from './text.ts';

const BUILT_IN: Plugin = {
  types: [
    [string, text, password, email, url, uri, filepath, regex],
    [number, decimal, int, range, boolean, enumeration, choices, date, datetime],
    [json, mapping, triplePattern, sparqlQuery, oneof, anyof],
    [point, line, polygon, geojson],
    [form, object, list, group, annotation],
  ].flat(),
};

/** The built-in types and those of `plugins`, by name in lower case. */
export function fieldTypes(plugins: readonly Plugin[] = []): ReadonlyMap<string, FieldType> {
  const types = [BUILT_IN, ...plugins].flatMap((plugin) => plugin.types ?? []);
  return new Map(types.map((type) => [type.name.toLowerCase(), type]));
}
