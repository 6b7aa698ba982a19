// Edits to a shape. Each leaves every other position exactly as it was, altitude and all.
import type { PartType, ShapePart } from '@formwork/react';
import { unwrapLongitudes } from '@formwork/spec';

export type Position = number[];
export type Parts = readonly ShapePart[];

export interface VertexAt {
  part: number;
  ring: number;
  index: number;
}

export const FEWEST: Readonly<Record<PartType, number>> = { Point: 1, LineString: 2, Polygon: 3 };

function withRing(parts: Parts, { part, ring }: VertexAt, edit: (positions: Position[]) => Position[]): Parts {
  return parts.map((shape, index) =>
    index === part ? { ...shape, rings: shape.rings.with(ring, edit(shape.rings[ring] ?? [])) } : shape,
  );
}

export function moveVertex(parts: Parts, at: VertexAt, to: Position): Parts {
  return withRing(parts, at, (ring) => ring.with(at.index, [...to, ...(ring[at.index]?.slice(2) ?? [])]));
}

/** The new vertex comes after `at`, with an altitude halfway between its neighbours'. */
export function insertVertex(parts: Parts, at: VertexAt, position: Position): Parts {
  return withRing(parts, at, (ring) => {
    const [before = [], after = []] = [ring[at.index], ring[(at.index + 1) % ring.length]];
    const rest = before.slice(2).map((value, axis) => (value + (after[axis + 2] ?? value)) / 2);
    return ring.toSpliced(at.index + 1, 0, [...position, ...rest]);
  });
}

/** A hole or a part that would be left with too few vertices goes as a whole. */
export function deleteVertex(parts: Parts, at: VertexAt): Parts {
  const shape = parts[at.part];
  if (!shape) return parts;
  if ((shape.rings[at.ring]?.length ?? 0) > FEWEST[shape.type])
    return withRing(parts, at, (ring) => ring.toSpliced(at.index, 1));
  return at.ring > 0
    ? parts.with(at.part, { ...shape, rings: shape.rings.toSpliced(at.ring, 1) })
    : parts.toSpliced(at.part, 1);
}

/** A ray from inside a ring crosses it an odd number of times. */
export function encloses(ring: Position[], [x = 0, y = 0]: Position): boolean {
  const crossings = ring.filter(([ax = 0, ay = 0], index) => {
    const [bx = 0, by = 0] = ring.at(index - 1) ?? [];
    return ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax);
  });
  return crossings.length % 2 === 1;
}

const overlaps = (a: Position[], b: Position[]): boolean =>
  a.some((corner) => encloses(b, corner)) || b.some((corner) => encloses(a, corner));

/** Gives nothing if the hole is not inside any area. */
export function cutHole(parts: Parts, hole: Position[], gps: boolean): Parts | undefined {
  const index = parts.findIndex(({ type, rings }) => {
    const [outline = [], ...holes]: Position[][] = gps ? unwrapLongitudes([...rings, hole]) : [...rings, hole];
    const cut = holes.pop() ?? [];
    return (
      type === 'Polygon' &&
      cut.every((corner) => encloses(outline, corner)) &&
      !holes.some((other) => overlaps(other, cut))
    );
  });
  const area = parts[index];
  return area && parts.with(index, { ...area, rings: [...area.rings, hole] });
}
