import { closestMatch } from 'leven';
import type { Properties } from '../definition/properties.ts';
import { LOGIC_PROPERTIES } from '../definition/read-logic.ts';
import type { FieldType } from '../types/field-type.ts';
import { fieldTypes } from '../types/descriptions.ts';

const OF_DOCUMENT = ['title', 'description', 'extra', 'fields', 'layout', 'markdown', 'tables'];
const OF_EVERY_FIELD = [
  ...'name type label hint description required default size placeholder autocomplete readOnly widget'.split(' '),
  ...'width autofocus collapsed markdown messages'.split(' '),
  ...LOGIC_PROPERTIES,
];
const MAX_NAMED_TYPES = 3;

const parametersOf = (type: FieldType): string[] => type.parameters?.map(({ name }) => name) ?? [];

/** The same for two words that differ only by letter case or by swapped letters. */
const letters = (word: string): string => word.toLowerCase().split('').toSorted().join('');

function report({ session, path }: Properties, property: string, code: string, message: string): undefined {
  session.warnings.push({ path: [...path, property], code, message });
}

let builtIn: FieldType[] | undefined;

/** A plugin's type, or a widget that the field names, may have its own use for any property. */
function whyIgnored(name: string, reader: Properties, type: FieldType): string | undefined {
  builtIn ??= [...fieldTypes().values()];
  if (!builtIn.includes(type) || reader.get('widget') !== undefined || reader.get(name) === undefined) return undefined;
  const takers = builtIn.filter((other) => parametersOf(other).includes(name)).map((other) => `“${other.name}”`);
  if (takers.length === 0) return undefined;
  return `${name} has no effect on the type “${type.name}”. It is for types such as ${takers.slice(0, MAX_NAMED_TYPES).join(', ')}`;
}

/** Unknown properties are kept for custom widgets, but one that is nearly a known one, or another type's, is probably a slip. */
export function checkProperties(reader: Properties, type?: FieldType): void {
  const known = type ? [...OF_EVERY_FIELD, ...parametersOf(type)] : OF_DOCUMENT;
  for (const name of Object.keys(reader.properties)) {
    if (known.includes(name) || name.length > 20 || !reader.session.mayGuess()) continue;
    const meant =
      known.find((candidate) => letters(candidate) === letters(name)) ??
      closestMatch(name, known, { maxDistance: name.length > 6 ? 2 : name.length > 3 ? 1 : 0 });
    const reason = !meant && type && whyIgnored(name, reader, type);
    if (meant) report(reader, name, 'near_miss', `“${name}” is not a known property. Did you mean “${meant}”?`);
    else if (reason) report(reader, name, 'ignored_property', reason);
  }
}

export function checkLevel(level: unknown, reader: Properties): void {
  if (level === 'warning' || (level ?? 'error') === 'error') return;
  report(reader, 'checks', 'ignored_property', 'level has no effect, since it is not "warning" or "error"');
}

export const warn = (reader: Properties, property: string, code: string, what: string): undefined =>
  report(reader, property, code, `${property} ${what}`);

export const ignore = (reader: Properties, property: string, reason: string): undefined =>
  warn(reader, property, 'ignored_property', `has no effect, since it ${reason}`);
