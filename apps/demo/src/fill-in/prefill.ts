// `?name=Ada&address.town=Paris&guests[0][name]=Bo&days=mon&days=tue`, as the `prefill` of a form.
import type { DataField, FormSpec, Path, ValueField } from '@formwork/spec';
import { choicesOf, fieldsNamed, isSecret, isSensitive, kindOf, rowsOf } from '@formwork/spec/inspect';
import { type PathValue, toRecord } from './paths.ts';

const MAX_ROWS = 100;
const BOOLEANS = new Map([
  ...['true', '1', 'yes', 'on'].map((text) => [text, true] as const),
  ...['false', '0', 'no', 'off'].map((text) => [text, false] as const),
]);

/** An address ends up in histories and logs, and a link must not attach a file that its reader never saw. */
const isBarred = (field: ValueField): boolean =>
  isSecret(field) ||
  isSensitive(field) ||
  field.fieldType.isPersonal === true ||
  field.fieldType.files !== undefined ||
  [field.widget, field.properties.fallbackWidget].includes('data-url');

/** The form reads text as its field's type. This sees to what it cannot: a checkbox's spellings, and repeated names. */
function readValue(field: ValueField, texts: string[]): unknown {
  const last = texts.at(-1) ?? '';
  const [kind, choices] = [kindOf(field), choicesOf(field)];
  if (kind === 'boolean') return BOOLEANS.get(last.toLowerCase());
  const takesSeveral = field.fieldType.ownsSize && (choices.length > 0 || texts.length > 1);
  if (choices.length === 0) return takesSeveral ? texts : last;

  const find = (text: string): unknown => choices.find(({ value }) => String(value) === text)?.value;
  const read = (text: string): unknown => find(text) ?? (field.properties.other ? text : undefined);
  if (!takesSeveral) return typeof kind === 'object' || rowsOf(field).length > 0 ? last : read(last);
  const entries = texts.flatMap((text) => (find(text) === undefined ? text.split(',') : text));
  return [...new Set(entries.map(read).filter((value) => value !== undefined))];
}

/** A list takes one text for each row. */
function entriesFor(field: DataField, texts: string[], path: Path): PathValue[] {
  if (field.kind === 'value') return isBarred(field) ? [] : [{ path, value: readValue(field, texts) }];
  if (field.kind === 'object') return [];
  return texts.flatMap((text, index) => entriesFor(field.item, [text], [...path, index]));
}

/** Whether each list on the way has such a row. */
function hasRows(field: DataField | undefined, [key, ...rest]: Path): boolean {
  if (field?.kind === 'object') return hasRows(field.scope.members.get(String(key)), rest);
  if (field?.kind !== 'list') return field !== undefined;
  return typeof key === 'number' && key < Math.min(field.size.max, MAX_ROWS) && hasRows(field.item, rest);
}

/** Names that are no field, or are within an embedded model, are ignored. */
export function prefillFrom(search: string, spec: FormSpec): object {
  const { root } = spec;
  const parameters = new URLSearchParams(search);
  const values = [...new Set(parameters.keys())].flatMap((name) => {
    const dotted = root.scope.members.has(name) ? name : name.replaceAll('[]', '').replaceAll(/\[([^\]]*)\]/g, '.$1');
    const texts = parameters.getAll(name).filter(Boolean);
    const [found] = fieldsNamed(spec, dotted);
    return found?.rest.length === 0 && texts.length > 0 ? entriesFor(found.field, texts, found.path) : [];
  });
  return toRecord(values.filter(({ path }) => hasRows(root, path)));
}
