// In a list, each row's map starts where the map of the row before it is.
import type { ShapePart } from '@formwork/react';
import type { ValueField } from '@formwork/spec';
import { useEffect, useState } from 'react';
import type { MapsOptions } from './options.ts';

/** Close enough to see the streets around a point. */
export const POINT_ZOOM = 15;

type View = Pick<MapsOptions, 'center' | 'zoom'>;

interface Row {
  /** The map, or what holds its place. */
  element?: Element;
  parts?: readonly ShapePart[];
  /** Absent until its map has loaded. */
  view?: View;
}

export interface RowViews {
  report(this: void, news: Row): void;
  /** Nothing for a first row, or for a field that is in no list. */
  previous(this: void, element: Element): View | undefined;
}

/** The rows of a list share their field. */
const rowsByField = new WeakMap<ValueField, Set<Row>>();

const precedes = ({ element: one }: Row, { element: other }: Row): boolean =>
  Boolean(one && other && one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING);

function viewOf({ view, parts }: Row, gps: boolean): View | undefined {
  const [x, y] = parts?.[0]?.rings[0]?.[0] ?? [];
  return view ?? (x === undefined || y === undefined ? undefined : { center: [x, y], zoom: gps ? POINT_ZOOM : 0 });
}

export function useRowViews(field: ValueField, gps: boolean): RowViews {
  const [row] = useState<Row>({});
  useEffect(() => {
    const rows = rowsByField.get(field) ?? new Set();
    rowsByField.set(field, rows.add(row));
    return () => void rows.delete(row);
  }, [field, row]);

  return {
    report: (news) => void Object.assign(row, news),
    previous(element) {
      const form = element.closest('.formwork');
      return [...(rowsByField.get(field) ?? [])]
        .filter(
          (other) => other !== row && other.element?.closest('.formwork') === form && precedes(other, { element }),
        )
        .toSorted((a, b) => (precedes(a, b) ? 1 : -1))
        .map((other) => viewOf(other, gps))
        .find(Boolean);
    },
  };
}
