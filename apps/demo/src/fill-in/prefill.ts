// `?name=Ada&address.town=Paris&guests[0][name]=Bo&days=mon&days=tue`, as the `prefill` of a form.
import type { DataField, FormSpec, Path, ValueField } from '@formwork/spec';
import { isPassword } from './passwords.ts';
import { type PlacedValue, toRecord } from './paths.ts';

const MAX_ROWS = 100;
const BOOLEANS = new Map([
  ...['true', '1', 'yes', 'on'].map((text) => [text, true] as const),
  ...['false', '0', 'no', 'off'].map((text) => [text, false] as const),
]);

/** An address ends up in histories and logs, and a link must not attach a file that its reader never saw. */
const isBarred = (field: ValueField): boolean =>
  isPassword(field) ||
  /password|one-time-code|cc-(?:number|csc)/.test(field.autocomplete ?? '') ||
  field.fieldType.files !== undefined ||
  [field.widget, field.properties.fallbackWidget].includes('data-url') ||
  // Consent is for the person to give.
  field.type === 'consent';

/** The form reads text as its field's type. This sees to what it cannot: a checkbox's spellings, and repeated names. */
function readValue(field: ValueField, texts: string[]): unknown {
  const last = texts.at(-1) ?? '';
  if (field.type === 'boolean') return BOOLEANS.get(last.toLowerCase());
  const choices = field.fieldType.choices?.(field.options) ?? [];
  const takesSeveral = field.type === 'choices' || (field.fieldType.ownsSize && texts.length > 1);
  if (choices.length === 0) return takesSeveral ? texts : last;

  const find = (text: string): unknown => choices.find(({ value }) => String(value) === text)?.value;
  const read = (text: string): unknown => find(text) ?? (field.properties.other ? text : undefined);
  if (!takesSeveral) return field.type === 'enum' ? read(last) : last;
  const entries = texts.flatMap((text) => (find(text) === undefined ? text.split(',') : text));
  return [...new Set(entries.map(read).filter((value) => value !== undefined))];
}

function place(field: DataField, steps: string[], texts: string[], path: Path): PlacedValue[] {
  if (field.kind === 'value')
    return steps.length > 0 || isBarred(field) ? [] : [{ path, value: readValue(field, texts) }];
  if (field.kind === 'list') {
    const rows = Math.min(field.size.max, MAX_ROWS);
    const [row, ...rest] = steps;
    if (row === undefined)
      return texts.slice(0, rows).flatMap((text, index) => place(field.item, [], [text], [...path, index]));
    return /^\d+$/.test(row) && Number(row) < rows ? place(field.item, rest, texts, [...path, Number(row)]) : [];
  }
  // A field's own name may have a dot in it.
  for (let length = steps.length; length > 0; length--) {
    const member = field.scope.members.get(steps.slice(0, length).join('.'));
    if (member) return place(member, steps.slice(length), texts, [...path, member.name]);
  }
  return [];
}

/** Names that are no field, or are within an embedded model, are ignored. */
export function prefillFrom(search: string, { root }: FormSpec): object {
  const parameters = new URLSearchParams(search);
  const values = [...new Set(parameters.keys())].flatMap((name) => {
    const dotted = root.scope.members.has(name) ? name : name.replaceAll('[]', '').replaceAll(/\[([^\]]*)\]/g, '.$1');
    const texts = parameters.getAll(name).filter(Boolean);
    return texts.length > 0 ? place(root, dotted.split('.'), texts, []) : [];
  });
  return toRecord(values);
}
