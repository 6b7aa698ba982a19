// The spatial index: nested grids, each four times finer than the last. A record is filed in every grid down to the
// one where it covers more than a few cells. Within a cell, records stay in the order that pages need, which is what
// an R-tree cannot offer, and it works the same on both engines. The numbering is part of the stored format.

export type Box = readonly [west: number, south: number, east: number, north: number];

const LEVELS = 8;
const MAX_CELLS_FOR_RECORD = 4;
const MAX_CELLS_FOR_QUERY = 36;

/** Coordinates beyond the globe, as on a flat plane, fall in the cells at its edge. */
function cellsAt(level: number, [west, south, east, north]: Box, max: number): number[] | undefined {
  const columns = 4 ** (level + 1);
  const index = (degrees: number): number =>
    Math.min(Math.max(Math.floor(((degrees + 180) / 360) * columns), 0), columns - 1);
  const [left, right, bottom, top] = [index(west), index(east), index(south), index(north)];
  if (level > 0 && (right - left + 1) * (top - bottom + 1) > max) return undefined;
  const cells: number[] = [];
  for (let x = left; x <= right; x++) for (let y = bottom; y <= top; y++) cells.push((x * columns + y) * 16 + level);
  return cells;
}

function gridsOf(box: Box, max: number): number[][] {
  return Array.from({ length: LEVELS }, (_, level) => cellsAt(level, box, max)).filter((cells) => cells !== undefined);
}

/** A second name for a cell, under which go the records that are too large for any finer grid. */
const lastStop = (cell: number): number => -cell - 1;

export function cellsOfRecord(box: Box): number[] {
  const [west, south, east, north] = box;
  // Across 180°, it is filed on both sides.
  if (west > east)
    return [...new Set([...cellsOfRecord([west, south, 180, north]), ...cellsOfRecord([-180, south, east, north])])];
  const grids = gridsOf(box, MAX_CELLS_FOR_RECORD);
  const finest = grids.length < LEVELS ? (grids.at(-1) ?? []) : [];
  return [...grids.flat(), ...finest.map(lastStop)];
}

/** Every record that touches the box is in one of these. */
export function cellsOfQuery(box: Box): number[] {
  const grids = gridsOf(box, MAX_CELLS_FOR_QUERY);
  return [...(grids.at(-1) ?? []), ...grids.slice(0, -1).flat().map(lastStop)];
}
