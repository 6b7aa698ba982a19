import type { FieldNode, ListField, ObjectField } from '@formwork/spec';
import { plainLabel } from '@formwork/spec/internal';
import { createContext, type CSSProperties, type ReactNode, useContext } from 'react';
import type { RowProps } from '../../components.ts';
import { useFormInternals } from '../../hooks/context.ts';
import { useObserved } from '../../hooks/use-observed.ts';
import { useRowsOf } from '../../hooks/use-rows.tsx';
import type { FieldState } from '../../state/field-state.ts';
import { FieldView } from '../fields/field.tsx';
import { framingOf } from '../fields/frame-props.ts';
import { rowsOptionsOf } from '../fields/list.tsx';

const isColumn = ({ widget }: FieldNode): boolean => widget !== 'hidden';

const RowActions = createContext<ReactNode>(undefined);

const TableRow = ({ rootProps, actions, children }: RowProps): ReactNode => (
  <tbody {...rootProps}>
    <RowActions.Provider value={actions}>{children}</RowActions.Provider>
  </tbody>
);

function Cells({ state }: { state: FieldState }): ReactNode {
  useObserved(state);
  const { label, rootProps, error, warning } = framingOf(state, useFormInternals(), 'group', false);
  const cells = state.children.filter(({ field }) => isColumn(field));
  const problem = error ?? warning;
  return (
    <>
      <tr id={rootProps.id} data-invalid={error && ''}>
        <th scope="row">
          <span>{label}</span>
        </th>
        {cells.map((cell) => (
          <td key={cell.id}>
            <FieldView state={cell} />
          </td>
        ))}
        <td data-actions="">{useContext(RowActions)}</td>
      </tr>
      {problem && (
        <tr>
          <td colSpan={cells.length + 2} id={problem.id} className={error ? 'formwork-error' : 'formwork-warning'}>
            {problem.text}
          </td>
        </tr>
      )}
    </>
  );
}

const renderCells = (row: FieldState): ReactNode => <Cells state={row} />;

/** A list of objects, with a column for each field. The styles turn its rows into cards where there is no room. */
export function Table({ state }: { state: FieldState }): ReactNode {
  const form = useFormInternals();
  useObserved(state);
  const { children, addButton } = useRowsOf(rowsOptionsOf(state, form, renderCells), TableRow);
  const columns = ((state.field as ListField).item as ObjectField).scope.fields.filter(isColumn);
  const room = { '--_columns': columns.length, '--_buttons': state.field.properties.orderable === false ? 1 : 3 };
  return (
    <>
      <div className="formwork-table" style={room as CSSProperties}>
        <table hidden={state.children.length === 0}>
          <thead>
            <tr>
              <td />
              {columns.map((column, index) => (
                <th key={index} scope="col" data-width={column.width} data-column-type={column.type}>
                  {plainLabel(column, form)}
                  {column.hint && !form.readOnly && <small>{plainLabel(column, form, column.hint)}</small>}
                </th>
              ))}
              <td />
            </tr>
          </thead>
          {children}
        </table>
      </div>
      {addButton && <div className="formwork-rows-buttons">{addButton}</div>}
    </>
  );
}
