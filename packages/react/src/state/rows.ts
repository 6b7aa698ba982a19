import type { DataField, ListField } from '@formwork/spec';
import { rowsOf } from './answers.ts';
import { type FieldState, NONE } from './field-state.ts';
import { startingDraft } from './starting-values.ts';
import type { FormStore } from './store.ts';

export function moved<Row>(rows: readonly Row[], from: number, to: number): Row[] {
  return rows.toSpliced(from, 1).toSpliced(to, 0, ...rows.slice(from, from + 1));
}

function writeRows(store: FormStore, list: FieldState, drafts: unknown[], rows: FieldState[]): void {
  store.write(list, drafts.length > 0 ? drafts : null, () => {
    list.children = rows;
    for (const [index, row] of rows.entries()) {
      if (row.index === index) continue;
      row.index = index;
      row.notify();
    }
  });
  store.issues.notify();
}

const draftsOf = (store: FormStore, list: FieldState): unknown[] => rowsOf(list.field as ListField, store.read(list));

export function setRowCount(store: FormStore, list: FieldState, wanted: number): void {
  const { item, size } = list.field as ListField;
  const count = Math.max(wanted, size.min);
  const drafts = draftsOf(store, list).slice(0, count);
  const rows = list.children.slice(0, count);
  while (rows.length < count) {
    drafts[rows.length] = startingDraft(item);
    rows.push(list.createRow(item, rows.length, drafts[rows.length]));
  }
  writeRows(store, list, drafts, rows);
}

export function addRow(store: FormStore, list: FieldState): void {
  setRowCount(store, list, list.children.length + 1);
}

export function removeRow(store: FormStore, list: FieldState, index: number): void {
  writeRows(store, list, draftsOf(store, list).toSpliced(index, 1), list.children.toSpliced(index, 1));
}

export function moveRow(store: FormStore, list: FieldState, from: number, to: number): void {
  writeRows(store, list, moved(draftsOf(store, list), from, to), moved(list.children, from, to));
}

/** Opens or shuts a field that would go on for ever if it were shown unasked. */
export function setUnfolded(store: FormStore, state: FieldState, unfolded: boolean): void {
  const draft = unfolded ? startingDraft(state.field as DataField) : null;
  store.write(state, draft, () => {
    state.unfolded = unfolded;
    state.children = NONE;
    state.load(draft);
  });
  store.issues.notify();
}
