import type { LatLngBounds, LatLngTuple } from 'leaflet';
import { toLatLng } from './coordinates.ts';
import type { Parts, VertexAt } from './edits.ts';

/** More than this would slow the map, and be too close together to grab. */
const MAX_HANDLES = 200;

export interface Handle extends VertexAt {
  place: LatLngTuple;
  /** Halfway to the next vertex, where a new one can be pulled out. */
  isMidpoint: boolean;
}

/** The handles of the vertices that are on screen, or nothing if there are too many. */
export function handlesIn(parts: Parts, shifts: number[], view: LatLngBounds): Handle[] | undefined {
  const near = view.pad(0.1);
  const handles: Handle[] = [];
  let vertexCount = 0;
  for (const [part, { type, rings }] of parts.entries()) {
    for (const [ring, positions] of rings.entries()) {
      const places = positions.map((position) => toLatLng(position, shifts[part]));
      for (const [index, place] of places.entries()) {
        const next = places[index + 1] ?? (type === 'Polygon' ? places[0] : undefined);
        const midpoint: LatLngTuple | undefined = next && [(place[0] + next[0]) / 2, (place[1] + next[1]) / 2];
        if (midpoint && near.contains(midpoint)) handles.push({ part, ring, index, place: midpoint, isMidpoint: true });
        if (!near.contains(place)) continue;
        if (++vertexCount > MAX_HANDLES) return undefined;
        handles.push({ part, ring, index, place, isMidpoint: false });
      }
    }
  }
  return handles;
}
