import type { Plugin } from '../spec.ts';
import { email, filepath, uri, url } from './address.ts';
import { boolean } from './boolean.ts';
import { choices, enumeration } from './choice.ts';
import { color } from './color.ts';
import { consent } from './consent.ts';
import { date, datetime } from './date.ts';
import type { FieldType } from './field-type.ts';
import { file, signature } from './file.ts';
import { geojson, line, point, polygon } from './geometry/geometry.ts';
import { json } from './json.ts';
import { mapping } from './mapping.ts';
import { matrix } from './matrix.ts';
import { decimal, int, number, range } from './number.ts';
import { phone } from './phone.ts';
import { ranking } from './ranking.ts';
import { rating } from './rating.ts';
import { sparqlQuery, triplePattern } from './rdf.ts';
import { regex } from './regex.ts';
import { anyof, oneof } from './relation.ts';
import { annotation, form, group, list, object } from './structure.ts';
import { password, string, text } from './text.ts';
import { time } from './time.ts';

/** The types whose traits pass to a plugin's type of the same name. */
const INHERITED: Plugin = {
  types: [
    [string, text, password, email, url, uri, filepath, regex],
    [number, decimal, int, range, boolean, enumeration, choices, date, datetime],
    [json, mapping, triplePattern, sparqlQuery, oneof, anyof],
    [point, line, polygon, geojson],
    [form, object, list, group, annotation],
  ].flat(),
};

/** A plugin's type with one of these names, or such an alias, may hold another kind of value. It wins outright. */
export const OVERRIDABLE: readonly FieldType[] = [
  time,
  phone,
  color,
  consent,
  rating,
  matrix,
  ranking,
  file,
  signature,
];

const BUILT_IN: Plugin = { types: [...(INHERITED.types ?? []), ...OVERRIDABLE] };

const TRAITS = ['toText', 'toEntries', 'display', 'choices', 'relation', 'geometry', 'toGeometry'] as const;

const heirs = new WeakMap<FieldType, FieldType>();

/** A type that takes a built-in one's name, and declares no trait, has that type's traits. */
function withInheritedTraits(type: FieldType): FieldType {
  if (TRAITS.some((trait) => trait in type)) return type;
  const builtIn = INHERITED.types?.find(({ name }) => name === type.name.toLowerCase());
  const traits = Object.entries(builtIn ?? {}).filter(([key]) =>
    key === 'scale' ? !(key in type) : TRAITS.some((trait) => trait === key),
  );
  if (traits.length === 0) return type;
  // The copy is kept, so that a type is the same object in every spec.
  const heir =
    heirs.get(type) ?? (Object.setPrototypeOf({ ...type, ...Object.fromEntries(traits) }, type) as FieldType);
  heirs.set(type, heir);
  return heir;
}

/** `fieldTypes`, without the descriptions of the built-in ones. */
export function knownTypes(plugins: readonly Plugin[] = []): ReadonlyMap<string, FieldType> {
  const added = plugins.flatMap((plugin) => plugin.types ?? []).map(withInheritedTraits);
  return new Map([...(BUILT_IN.types ?? []), ...added].map((type) => [type.name.toLowerCase(), type]));
}
