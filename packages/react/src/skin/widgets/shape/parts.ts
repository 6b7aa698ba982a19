// Every geometry, whatever its type, is edited as a flat list of points, lines and areas.
import { listOf, partOf } from '../../values.ts';

export type PartType = 'Point' | 'LineString' | 'Polygon';

export interface ShapePart {
  type: PartType;
  /** A point is one ring of one position, and a line one ring. An area's rings are open, and the first is its outline. */
  rings: number[][][];
}

/** By how deeply their coordinates are nested. */
export const PART_TYPES: readonly PartType[] = ['Point', 'LineString', 'Polygon'];

export const isPartType = (type: unknown): type is PartType => PART_TYPES.includes(type as PartType);

function toPart(type: PartType, coordinates: unknown): ShapePart {
  const nested = { Point: [[coordinates]], LineString: [coordinates], Polygon: listOf(coordinates) }[type];
  const rings = nested.map((ring) => {
    const positions = listOf(ring).map((position) => listOf(position).map(Number));
    const isClosed = type === 'Polygon' && positions.length > 1 && String(positions[0]) === String(positions.at(-1));
    return isClosed ? positions.slice(0, -1) : positions;
  });
  return { type, rings };
}

export function partsOfGeometry(geometry: unknown): ShapePart[] {
  const type = partOf(geometry, 'type');
  const coordinates = partOf(geometry, 'coordinates');
  if (isPartType(type)) return [toPart(type, coordinates)];
  const single = typeof type === 'string' && type.replace('Multi', '');
  if (isPartType(single)) return listOf(coordinates).map((member) => toPart(single, member));
  return listOf(partOf(geometry, 'geometries')).flatMap(partsOfGeometry);
}

/** `only` is set for a field that holds the coordinates of exactly one part. */
export function partsOf(only: PartType | undefined, value: unknown): ShapePart[] {
  return only ? (Array.isArray(value) ? [toPart(only, value)] : []) : partsOfGeometry(value);
}

function coordinatesOf({ type, rings }: ShapePart): unknown {
  if (type === 'Polygon') return rings.map((ring) => (ring.length > 2 ? [...ring, ring[0]] : ring));
  return type === 'Point' ? rings[0]?.[0] : rings[0];
}

/** `wrapper` is the GeoJSON type that the parts came in. A collection or a Multi* stays one while it can. */
export function valueOf(only: PartType | undefined, parts: readonly ShapePart[], wrapper?: unknown): unknown {
  const [first] = parts;
  if (!first || only) return first && coordinatesOf(first);
  const geometries = parts.map((part) => ({ type: part.type, coordinates: coordinatesOf(part) }));
  if (wrapper === 'GeometryCollection' || parts.some(({ type }) => type !== first.type))
    return { type: 'GeometryCollection', geometries };
  const multi = `Multi${first.type}`;
  return parts.length > 1 || wrapper === multi ? { type: multi, coordinates: parts.map(coordinatesOf) } : geometries[0];
}
