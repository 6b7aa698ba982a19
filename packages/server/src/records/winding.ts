import type { JsonObject } from '@formwork/spec';

type Ring = [longitude: number, latitude: number, ...rest: number[]][];

/** Positive if the ring runs anticlockwise. It is measured from the first corner, so a tiny ring keeps its digits. */
function signedArea(ring: Ring): number {
  const [originX = 0, originY = 0] = ring[0] ?? [];
  let [area, lastX, lastY] = [0, 0, 0];
  for (const [longitude, latitude] of ring) {
    const [x, y] = [longitude - originX, latitude - originY];
    area += lastX * y - x * lastY;
    [lastX, lastY] = [x, y];
  }
  return area / 2;
}

export const rewindRings = (rings: Ring[]): Ring[] =>
  rings.map((ring, index) => (signedArea(ring) * (index === 0 ? 1 : -1) < 0 ? ring.toReversed() : ring));

/** A copy of a valid geometry, wound as RFC 7946 asks: outer rings anticlockwise, and holes clockwise. */
export function rewind(geometry: JsonObject | null): JsonObject | null {
  switch (geometry?.type) {
    case 'Polygon':
      return { ...geometry, coordinates: rewindRings(geometry.coordinates as Ring[]) };
    case 'MultiPolygon':
      return { ...geometry, coordinates: (geometry.coordinates as Ring[][]).map(rewindRings) };
    case 'GeometryCollection':
      return { ...geometry, geometries: (geometry.geometries as JsonObject[]).map(rewind) };
    default:
      return geometry;
  }
}
