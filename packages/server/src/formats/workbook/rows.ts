import {
  createTranslator,
  type DataField,
  type FormSpec,
  type JsonObject,
  type Text,
  valueToText,
} from '@formwork/spec';
import { choicesOf, isSecret } from '@formwork/spec/inspect';
import { attempt, fileRulesOf, getOwn, isRecord } from '@formwork/spec/internal';
import { withZipPaths } from '../zip-paths.ts';
import { localTimeIn, readMoment } from '../../records/local-time.ts';
import { withoutFields } from '../../records/secrets.ts';
import { type Meta, TIMES } from '../meta.ts';
import { booleanCell, dateCell, numberCell, rowOf, textCell } from './cells.ts';
import { type Column, layoutOf, type Sheet } from './layout.ts';
import { figure, MAX, type Misfit } from './limits.ts';

/** Labels are repeated in every row, so a small record could fill the memory. */
const MAX_RECORD_LENGTH = 50_000_000;

/** A record's rows, each with the index of its sheet. */
export type Rows = [sheet: number, xml: string][];

/** One value, unless an object on the way has lost its `size` and still holds rows. */
function valuesAt(row: unknown, keys: string[], depth = 0): unknown[] {
  const key = keys[depth];
  if (key === undefined) return [row];
  if (Array.isArray(row)) return row.flatMap((one) => valuesAt(one, keys, depth));
  return valuesAt(isRecord(row) ? getOwn(row, key) : undefined, keys, depth + 1);
}

const isBlank = (value: unknown): boolean => value === undefined || value === null;

/** JSON Schema's `data-url`, which for any photo is longer than a cell. Without a name, it reads as its type. */
function nameInDataUrl(url: string): string {
  const head = /^data:([^,]*),/.exec(url)?.[1];
  if (head === undefined) return url;
  const name = /;name=([^;]+)/.exec(head)?.[1];
  return name ? (attempt(() => decodeURIComponent(name)) ?? name) : `data:${head.replace(/;.*/, '')}`;
}

const choicesByField = new WeakMap<DataField, Map<unknown, Text>>();

/** Gives a record's rows, or why Excel could not hold them. */
export function rowWriter(
  spec: FormSpec,
  options: { meta?: boolean; locale?: string; timeZone?: string },
): (meta: Meta, record: JsonObject) => Rows | Misfit {
  const [first] = layoutOf(spec, options) as [Sheet];
  const translator = createTranslator(options.locale, spec.plugins);
  const localTime = localTimeIn(options.timeZone);

  function textOf(field: DataField, value: unknown): string {
    if (field.kind === 'list' && field.item.kind === 'value')
      return (Array.isArray(value) ? value : [value]).map((row) => textOf(field.item, row)).join('; ');
    if (field.kind !== 'value') return JSON.stringify(value);
    // Its files have become their paths, which a plugin's `toText` would not know.
    if (fileRulesOf(field) && [value].flat().every((path) => typeof path === 'string'))
      return [value].flat().join('; ');
    if ([field.widget, field.properties.fallbackWidget].includes('data-url') && typeof value === 'string')
      return nameInDataUrl(value);
    // Finding a label afresh would go through all of a long list of choices for each cell.
    let labels = choicesByField.get(field);
    if (!labels)
      choicesByField.set(field, (labels = new Map(choicesOf(field).map((choice) => [choice.value, choice.label]))));
    const isLabelled = field.fieldType.toText === undefined || field.fieldType.rows !== undefined;
    return (isLabelled && translator.text(labels.get(value))) || valueToText(field, value, translator);
  }

  /** Nothing, for what is shown as text. A value that was stored under another type is that too. */
  function typedCell(field: DataField, value: unknown): string | undefined {
    if (field.kind !== 'value') return undefined;
    const { scale } = field.fieldType;
    if (scale === 'date' && typeof value === 'string') {
      const { clock, hasTime = false, offset } = readMoment(value) ?? {};
      if (clock === undefined) return undefined;
      return dateCell(offset === undefined ? clock : localTime(clock - offset), hasTime) ?? textCell(value);
    }
    if (typeof value !== 'number' && typeof value !== 'boolean') return undefined;
    // A choice whose label only spells its value is still a number, or true or false.
    const isBare = (): boolean => field.fieldType.toText === undefined && textOf(field, value) === String(value);
    if (typeof value === 'number') return scale === 'number' || isBare() ? numberCell(value) : undefined;
    return isBare() || textOf(field, value) === translator.message(value ? 'yes' : 'no')
      ? booleanCell(value)
      : undefined;
  }

  return (meta, record) => {
    const rows: Rows = [];
    let length = 0;
    let misfit: Misfit | undefined;

    function cellOf({ field, keys, header }: Column, row: unknown): string | undefined {
      const values = valuesAt(row, keys);
      if (misfit || values.every(isBlank)) return undefined;
      const typed = values.length === 1 && typedCell(field, values[0]);
      if (typed) return typed;
      const text = values.map((value) => (isBlank(value) ? '' : textOf(field, value))).join('; ');
      if (text.length > MAX.characters) {
        const what = `“${header}” has ${figure(text.length)} characters in the record “${meta.id}”, and a cell in Excel holds ${figure(MAX.characters)}`;
        misfit = { code: 'cell_too_long', what };
      } else if ((length += text.length) > MAX_RECORD_LENGTH) {
        misfit = { code: 'too_large', what: `The record “${meta.id}” is too large for a workbook` };
      }
      return text && textCell(text);
    }

    function addRow(sheet: Sheet, row: unknown, joining: string[], times: (string | undefined)[] = []): void {
      rows.push([sheet.index, rowOf([...joining, ...times, ...sheet.columns.map((column) => cellOf(column, row))])]);
      for (const list of sheet.lists) {
        const entries = valuesAt(row, list.keys).flatMap((value) => value ?? []);
        for (const [index, entry] of entries.entries()) addRow(list.sheet, entry, [...joining, numberCell(index + 1)]);
      }
    }

    const values = spec.adapter?.toFields(record) ?? withZipPaths(spec, meta, record);
    const answers = withoutFields(isSecret, spec.root, values);
    const times = (options.meta ? TIMES : []).map((name) => {
      const time = meta[name] ?? undefined;
      return time === undefined ? undefined : dateCell(localTime(time), true);
    });
    addRow(first, answers, [textCell(meta.id)], times);
    return misfit ?? rows;
  };
}
