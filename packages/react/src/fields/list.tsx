import type { ListField } from '@formwork/spec';
import type { ReactNode } from 'react';
import { useFormInternals } from '../form/context.ts';
import type { FieldState } from '../state/field-state.ts';
import { formName } from '../state/names.ts';
import { addRow, moveRow, removeRow } from '../state/rows.ts';
import { Rows } from '../widgets/rows.tsx';
import { estimateHeight } from './estimate-height.ts';
import { framingOf, isReadOnly } from './frame-props.ts';

interface Props {
  state: FieldState;
  field: ListField;
  renderRow: (row: FieldState) => ReactNode;
}

/** The fields inside a row that moves do not render again, so their controls' names are put right here. */
function rename(rows: readonly FieldState[]): void {
  for (const row of rows) {
    row.walk(({ id, field, path }) => {
      const control = field.kind === 'value' ? document.getElementById(id) : null;
      // Radios and checkboxes are named by their id, which stays.
      if (control && (control.getAttribute('name') ?? id) !== id) control.setAttribute('name', formName(path));
    });
  }
}

/** A `list`, or a field with a `size`. */
export function List({ state, field, renderRow }: Props): ReactNode {
  const form = useFormInternals();
  const { store, Frame } = form;
  const framing = framingOf(state, form, 'group', false);
  return (
    <Frame {...framing}>
      <Rows
        rows={state.children}
        label={framing.label}
        rowLabel={form.text(field.item.label)}
        size={field.size}
        readOnly={isReadOnly(state, form)}
        rowHeight={estimateHeight(state.children[0])}
        renderRow={renderRow}
        onAdd={() => addRow(store, state)}
        onRemove={(index) => {
          removeRow(store, state, index);
          rename(state.children.slice(index));
        }}
        onMove={(from, to) => {
          moveRow(store, state, from, to);
          rename(state.children.slice(Math.min(from, to), Math.max(from, to) + 1));
        }}
      />
    </Frame>
  );
}
