import type { ShapePart } from '@formwork/react';
import { unwrapLongitudes } from '@formwork/spec';
import type { LatLng } from 'leaflet';

/** A stored edge that spans more longitude than this is taken the short way round. */
export const LONGEST_EDGE = 240;

const known = new WeakMap<ShapePart, ShapePart>();

/** A part as it is drawn: across 180°, its longitudes run on past it. One part always gives the same object. */
export function unwrapPart(part: ShapePart, gps: boolean): ShapePart {
  if (!gps) return part;
  const { type, rings } = part;
  const drawn = known.get(part) ?? {
    type,
    rings: type === 'Polygon' ? unwrapLongitudes(rings) : rings.map((line) => unwrapLongitudes(line)),
  };
  known.set(part, drawn);
  return drawn;
}

/** Once stored, a very long edge could be taken to go the other way round the world. Vertices along it say which. */
export function withWaypoints(places: LatLng[], isRing: boolean): LatLng[] {
  return places.flatMap((from, index) => {
    const to = places[index + 1] ?? (isRing ? places[0] : undefined) ?? from;
    const span = to.lng - from.lng;
    const crosses = Math.abs(to.wrap().lng - from.wrap().lng - span) > 1;
    const longest = crosses ? 360 - LONGEST_EDGE - 1 : LONGEST_EDGE;
    const count = Math.max(Math.ceil(Math.abs(span) / longest), 1);
    return Array.from({ length: count }, (_, step) =>
      Object.assign(from.clone(), {
        lat: from.lat + ((to.lat - from.lat) * step) / count,
        lng: from.lng + (span * step) / count,
      }),
    );
  });
}
