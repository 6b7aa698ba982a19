export interface RowHandlers<Row> {
  onRestore: (row: Row, index: number) => void;
  onAdd: () => void;
  onRemove: (index: number) => void;
  onMove: (from: number, to: number) => void;
}

const nextId = (rows: readonly { id: number }[]): number => rows.reduce((next, { id }) => Math.max(next, id + 1), 0);

/** Handlers for `useRows`, in a widget that keeps its rows in its entry. */
export function rowHandlers<Row extends { id: number }>(
  rows: readonly Row[],
  blank: Omit<Row, 'id'>,
  update: (rows: Row[]) => void,
): RowHandlers<Row> {
  return {
    onAdd: () => update([...rows, { ...blank, id: nextId(rows) } as Row]),
    onRemove: (index) => update(rows.toSpliced(index, 1)),
    onRestore: (row, index) => update(rows.toSpliced(index, 0, { ...row, id: nextId(rows) })),
    onMove: (from, to) => update(rows.toSpliced(from, 1).toSpliced(to, 0, rows[from] as Row)),
  };
}

/** Numbers the rows, after adding blank ones up to `min`. */
export function withIds<Row extends object>(rows: readonly Row[], blank: Row, min: number): (Row & { id: number })[] {
  return Array.from({ length: Math.max(rows.length, min) }, (_, id) => ({ ...(rows[id] ?? blank), id }));
}
