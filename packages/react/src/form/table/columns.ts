import type { FieldNode, ListField, ObjectField } from '@formwork/spec';
import { plainLabel } from '@formwork/spec/internal';
import type { FormContextValue } from '../../hooks/context.ts';
import type { FieldState } from '../../state/field-state.ts';
import { isDemanded } from '../fields/frame-props.ts';
import { toolsFor } from '../fields/label.ts';

export interface Column {
  /** Its field's place in a row. */
  index: number;
  label: string;
  hint: string;
  required: boolean;
}

export const fieldsOf = (list: FieldState): readonly FieldNode[] =>
  ((list.field as ListField).item as ObjectField).scope.fields;

/** The columns that show in any row. A header has a live value only where all of its rows agree. */
export function columnsOf(list: FieldState, form: FormContextValue): Column[] {
  return fieldsOf(list).flatMap((field, index) => {
    const rows = field.logic ? list.children : list.children.slice(0, 1);
    const cells = rows.flatMap(({ children }) => children[index] ?? []).filter(({ isHidden }) => !isHidden);
    if (field.widget === 'hidden' || (cells.length === 0 && rows.length > 0)) return [];
    function shared(written: FieldNode['hint']): string {
      const live = field.logic?.templates ? cells.map((cell) => plainLabel(field, toolsFor(cell, form), written)) : [];
      return new Set(live).size === 1 ? (live[0] ?? '') : plainLabel(field, form, written);
    }
    const hint = field.hint && !form.readOnly ? shared(field.hint) : '';
    return { index, label: shared(field.label), hint, required: cells.some((cell) => isDemanded(cell, form)) };
  });
}
