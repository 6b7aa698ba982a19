import { createContext, type CSSProperties, type ReactNode, useContext, useMemo, useSyncExternalStore } from 'react';
import type { RowProps } from '../../components.ts';
import { useFormInternals } from '../../hooks/context.ts';
import { useObserved } from '../../hooks/use-observed.ts';
import { useRowsOf } from '../../hooks/use-rows.tsx';
import type { FieldState } from '../../state/field-state.ts';
import { FieldView } from '../fields/field.tsx';
import { framingOf } from '../fields/frame-props.ts';
import { rowsOptionsOf } from '../fields/list.tsx';
import { type Column, columnsOf, fieldsOf } from './columns.ts';

const Columns = createContext<readonly Column[]>([]);
const RowActions = createContext<ReactNode>(undefined);

const TableRow = ({ rootProps, actions, children }: RowProps): ReactNode => (
  <tbody {...rootProps}>
    <RowActions.Provider value={actions}>{children}</RowActions.Provider>
  </tbody>
);

function Cells({ state }: { state: FieldState }): ReactNode {
  useObserved(state);
  const { label, rootProps, error, warning } = framingOf(state, useFormInternals(), 'group', false);
  const cells = useContext(Columns).flatMap(({ index }) => state.children[index] ?? []);
  const problem = error ?? warning;
  return (
    <>
      <tr id={rootProps.id} data-invalid={error && ''}>
        <th scope="row">
          <i data-number={state.index + 1} aria-hidden />
          <span>{label}</span>
        </th>
        {cells.map((cell) => (
          <td key={cell.id} data-column-type={cell.field.type}>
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
  const snapshot = (): string => JSON.stringify(columnsOf(state, form));
  const written = useSyncExternalStore(form.store.values.listen, snapshot, snapshot);
  const columns = useMemo(() => JSON.parse(written) as Column[], [written]);
  const fields = fieldsOf(state);
  const room = { '--_columns': columns.length, '--_buttons': state.field.properties.orderable === false ? 1 : 3 };
  return (
    <>
      <div className="formwork-table" style={room as CSSProperties}>
        <table hidden={state.children.length === 0}>
          <thead>
            <tr>
              <td />
              {columns.map(({ index, label, hint, required }) => (
                <th key={index} scope="col" data-width={fields[index]?.width} data-column-type={fields[index]?.type}>
                  {label}
                  {required && <i className="formwork-required" aria-hidden />}
                  {hint && <small>{hint}</small>}
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <Columns.Provider value={columns}>{children}</Columns.Provider>
        </table>
      </div>
      {addButton && <div className="formwork-rows-buttons">{addButton}</div>}
    </>
  );
}
