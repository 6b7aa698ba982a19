import type { DataField, ListField } from '@formwork/spec';
import { rowsOf } from './answers.ts';
import type { FieldState } from './field-state.ts';
import { newValue, withBlanks } from './starting-values.ts';
import type { FormStore } from './store.ts';

export function moved<Row>(rows: readonly Row[], from: number, to: number): Row[] {
  return rows.toSpliced(from, 1).toSpliced(to, 0, ...rows.slice(from, from + 1));
}

function writeRows(store: FormStore, list: FieldState, rawRows: unknown[], rows: FieldState[]): void {
  store.write(list, rawRows.length > 0 ? rawRows : null, () => list.setRows(rows));
}

const rawRowsOf = (store: FormStore, list: FieldState): unknown[] => rowsOf(list.field as ListField, store.read(list));

export function setRowCount(store: FormStore, list: FieldState, wanted: number): void {
  const { item, size } = list.field as ListField;
  const count = Math.max(wanted, size.min);
  const rawRows = rawRowsOf(store, list).slice(0, count);
  const rows = list.children.slice(0, count);
  while (rows.length < count) {
    const rawValue = newValue(item);
    const row = list.createRow(item, rows.length, rawValue);
    rawRows[rows.length] = withBlanks(row, rawValue);
    rows.push(row);
  }
  writeRows(store, list, rawRows, rows);
}

export function addRow(store: FormStore, list: FieldState): void {
  setRowCount(store, list, list.children.length + 1);
}

const removedValues = new WeakMap<FieldState, unknown>();

export function removeRow(store: FormStore, list: FieldState, index: number): void {
  const rawRows = rawRowsOf(store, list);
  removedValues.set(list.children[index] as FieldState, rawRows[index]);
  writeRows(store, list, rawRows.toSpliced(index, 1), list.children.toSpliced(index, 1));
}

/** As a new row, so that the widgets of the removed one still cannot write to it. */
export function restoreRow(store: FormStore, list: FieldState, removed: FieldState, index: number): void {
  const rawValue = removedValues.get(removed);
  const row = list.createRow(removed.field as DataField, index, rawValue);
  writeRows(store, list, rawRowsOf(store, list).toSpliced(index, 0, rawValue), list.children.toSpliced(index, 0, row));
}

export function moveRow(store: FormStore, list: FieldState, from: number, to: number): void {
  writeRows(store, list, moved(rawRowsOf(store, list), from, to), moved(list.children, from, to));
}

/** Opens or closes a field that would go on for ever if it were shown unasked. */
export function setExpanded(store: FormStore, state: FieldState, isExpanded: boolean): void {
  const rawValue = isExpanded ? newValue(state.field as DataField) : null;
  store.write(state, rawValue, () => state.setExpanded(isExpanded, rawValue));
}
