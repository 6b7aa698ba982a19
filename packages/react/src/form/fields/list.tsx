import type { ListField } from '@formwork/spec';
import { plainLabel } from '@formwork/spec/internal';
import type { ReactNode } from 'react';
import { type FormContextValue, useFormInternals } from '../../hooks/context.ts';
import { type RowsOptions, useRows } from '../../hooks/use-rows.tsx';
import type { FieldState } from '../../state/field-state.ts';
import { formName } from '../../state/names.ts';
import { addRow, moveRow, removeRow, restoreRow } from '../../state/rows.ts';
import { estimateHeight } from './estimate-height.ts';
import { framingOf, isReadOnly } from './frame-props.ts';
import { labelOf, toolsFor } from './label.ts';

/** The fields inside a row that moves do not render again, so their controls' names are put right here. */
function rename(rows: readonly FieldState[], { findElement }: FormContextValue): void {
  for (const row of rows) {
    row.walk(({ id, field, path }) => {
      const control = field.kind === 'value' ? findElement(id) : null;
      // Radios and checkboxes are named by their id, which stays.
      if (control && (control.getAttribute('name') ?? id) !== id) control.setAttribute('name', formName(path));
    });
  }
}

type RenderRow = (row: FieldState) => ReactNode;

export function rowsOptionsOf(
  state: FieldState,
  form: FormContextValue,
  renderRow: RenderRow,
): RowsOptions<FieldState> {
  const { store } = form;
  const { item, size } = state.field as ListField;
  const { rowCount } = state.verdicts;
  return {
    rows: state.children,
    field: state.field,
    label: labelOf(state, form),
    rowLabel: plainLabel(item, toolsFor(state.children[0] ?? state, form)),
    size: rowCount === undefined ? size : { min: rowCount, max: rowCount },
    readOnly: isReadOnly(state, form),
    rowHeight: estimateHeight(state.children[0]),
    renderRow,
    onAdd: () => addRow(store, state),
    onRemove(index) {
      removeRow(store, state, index);
      rename(state.children.slice(index), form);
    },
    onRestore(row, index) {
      restoreRow(store, state, row, index);
      rename(state.children.slice(index), form);
    },
    onMove(from, to) {
      moveRow(store, state, from, to);
      rename(state.children.slice(Math.min(from, to), Math.max(from, to) + 1), form);
    },
  };
}

export function ListRows({ state, renderRow }: { state: FieldState; renderRow: RenderRow }): ReactNode {
  const form = useFormInternals();
  return <form.components.Rows {...useRows(rowsOptionsOf(state, form, renderRow))} />;
}

/** A `list`, or a field with a `size`. */
export function List({ state, children }: { state: FieldState; children: ReactNode }): ReactNode {
  const form = useFormInternals();
  return <form.components.Frame {...framingOf(state, form, 'group', false)}>{children}</form.components.Frame>;
}
