import type { Choice, DataField, FormSpec } from '@formwork/spec';
import type { ReactNode } from 'react';
import { inEnglish } from '../definitions.ts';
import { isPassword } from '../fill-in/passwords.ts';
import { useLoaded } from '../page/use-loaded.ts';

const MAX_LENGTH = 200;

const optionsOf = (field: DataField): { choices?: Choice[]; model?: string } =>
  (field.kind === 'value' && field.options) || {};

/** The fields that a JSON Schema only implies start with `$`. */
export function columnsOf({ root, style }: FormSpec): DataField[] {
  return [...root.scope.members.values()].filter(({ name }) => style !== 'json-schema' || !name.startsWith('$'));
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** One line for a value. What is nested is only counted, so a password inside it never shows. */
export function lineOf(field: DataField, value: unknown): string {
  if (value === undefined || value === null) return '';
  if (isPassword(field)) return '••••••••';
  const rows: unknown[] = Array.isArray(value) ? value : [];
  if (field.kind === 'list' && field.item.kind === 'value' && Array.isArray(value))
    return rows.map((row) => lineOf(field.item, row)).join(', ');
  if (field.kind !== 'value')
    return counted(typeof value === 'object' ? Object.keys(value).length : 1, field.kind === 'list' ? 'item' : 'value');

  const { choices } = optionsOf(field);
  if (field.type === 'choices' && rows.length > 0) return rows.map((row) => lineOf(field, row)).join(', ');
  const choice = choices?.find((candidate) => candidate.value === value);
  if (choice) return inEnglish(choice.label);
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'number')
    return value.toLocaleString('en', { maximumSignificantDigits: 15, useGrouping: 'min2' });
  if (typeof value === 'string')
    return (field.type === 'datetime' ? value.replace('T', ' ') : value).slice(0, MAX_LENGTH);
  if (field.type === 'point')
    return rows
      .slice(0, 2)
      .map((part) => Number(Number(part).toFixed(4)))
      .join(', ');
  if (field.type === 'line') return `Line of ${counted(rows.length, 'point')}`;
  if (field.type === 'polygon') return rows.length > 1 ? `Area with ${counted(rows.length - 1, 'hole')}` : 'Area';
  return JSON.stringify(value).slice(0, MAX_LENGTH);
}

/** A table repeats the same few records, so each is asked for once. */
const labels = new Map<string, Promise<string>>();

function Related({ model, ids }: { model: string; ids: string[] }): ReactNode {
  const { value, error } = useLoaded(ids.join(), (client) =>
    Promise.all(
      ids.map((id) => {
        const key = JSON.stringify([model, id]);
        const label =
          labels.get(key) ?? client.source.lookup(model, [id], {}).then(([found]) => inEnglish(found?.label) || id);
        labels.set(key, label);
        label.catch(() => labels.delete(key));
        return label;
      }),
    ),
  );
  return (error ? ids : value)?.join(', ') ?? '…';
}

export function Cell({ field, value }: { field: DataField; value: unknown }): ReactNode {
  const { model } = optionsOf(field);
  if (model && value) return <Related model={model} ids={[value].flat().slice(0, 10).map(String)} />;
  return lineOf(field, value) || <span className="muted">–</span>;
}
