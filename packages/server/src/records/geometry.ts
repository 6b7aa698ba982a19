import type { DataField, FormSpec, Json, JsonObject, ValueField } from '@formwork/spec';
import { isSecret } from '@formwork/spec/inspect';
import { attempt, getOwn, isArray, isRecord, validateField } from '@formwork/spec/internal';
import type { Box } from '../storage/grid.ts';
import { cutAtAntimeridian } from './cut-at-antimeridian.ts';

/** How many lists lie around a position. */
const NESTING = { Point: 0, MultiPoint: 1, LineString: 1, MultiLineString: 2, Polygon: 2, MultiPolygon: 3 };
const MULTIPLIABLE = new Set<unknown>(['Point', 'LineString', 'Polygon']);

export const isGeometry = (field: DataField): boolean =>
  field.kind === 'value' && (field.fieldType.geometry !== undefined || field.fieldType.toGeometry !== undefined);

function holdsPositions(value: unknown, nesting: number): boolean {
  if (!isArray(value)) return false;
  return nesting === 0
    ? value.length >= 2 && value.every(Number.isFinite)
    : value.every((part) => holdsPositions(part, nesting - 1));
}

function isWellFormed(geometry: unknown): geometry is JsonObject {
  if (!isRecord(geometry) || typeof geometry.type !== 'string') return false;
  const { type, coordinates, geometries } = geometry;
  if (type === 'GeometryCollection') return isArray(geometries) && geometries.every(isWellFormed);
  const nesting = getOwn(NESTING, type);
  return nesting !== undefined && holdsPositions(coordinates, nesting);
}

/** A plugin's type may throw, or give what is no geometry. Such a value has no place on a map. */
function toGeometry({ fieldType, options }: ValueField, value: Json): JsonObject | undefined {
  return attempt(() => {
    const { geometry: type } = fieldType;
    let geometry: unknown = type === 'Geometry' ? value : { type, coordinates: value };
    // The trip through JSON leaves only what an export can write.
    if (fieldType.toGeometry) geometry = JSON.parse(JSON.stringify(fieldType.toGeometry(value, options) ?? null));
    return isWellFormed(geometry) ? geometry : undefined;
  });
}

const isOnGlobe = ({ options }: ValueField): boolean => !isRecord(options) || options.gps !== false;

/** The first top-level geometry field, which may be repeated. */
export function geometryFieldOf(
  spec: Pick<FormSpec, 'root'>,
): { name: string; shape: ValueField; isRepeated: boolean } | undefined {
  for (const [name, field] of spec.root.scope.members) {
    const shape = field.kind === 'list' ? field.item : field;
    if (shape.kind === 'value' && isGeometry(shape) && !isSecret(field))
      return { name, shape, isRepeated: shape !== field };
  }
  return undefined;
}

/** A record's GeoJSON geometry. A value stored under an older definition may be anything, so it is checked again. */
export function geometryOf(spec: FormSpec, record: JsonObject): JsonObject | null {
  const found = geometryFieldOf(spec);
  if (!found || !Object.hasOwn(record, found.name)) return null;
  const { name, shape, isRepeated } = found;
  const geometries = (isRepeated && Array.isArray(record[name]) ? record[name] : [record[name]]).flatMap(
    (value): JsonObject[] => {
      const result = validateField(spec, { field: shape, path: [] }, value);
      if (!result.ok || result.value === undefined) return [];
      const geometry = toGeometry(shape, result.value);
      return geometry ? [isOnGlobe(shape) ? cutAtAntimeridian(geometry) : geometry] : [];
    },
  );
  if (!isRepeated || geometries.length === 0) return geometries[0] ?? null;
  const type = shape.fieldType.geometry;
  // One that was cut is several already.
  const membersOf = ({ type: own, coordinates = null }: JsonObject): Json =>
    own === type ? [coordinates] : coordinates;
  return MULTIPLIABLE.has(type) && geometries.every(({ type: own }) => own === type || own === `Multi${type}`)
    ? { type: `Multi${type}`, coordinates: geometries.flatMap(membersOf) }
    : { type: 'GeometryCollection', geometries };
}

function boundsOf(geometry: Json): Box | undefined {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  function widen(part: Json | undefined): void {
    if (typeof part !== 'object' || part === null) return;
    if (!Array.isArray(part)) return widen(part.coordinates ?? part.geometries);
    const [x, y] = part;
    if (typeof x !== 'number' || typeof y !== 'number') return part.forEach(widen);
    [west, south, east, north] = [Math.min(west, x), Math.min(south, y), Math.max(east, x), Math.max(north, y)];
  }
  widen(geometry);
  return west <= east ? [west, south, east, north] : undefined;
}

/** Each point, line and polygon of a geometry. */
function partsOf({ type, coordinates = [], geometries }: JsonObject): Json[] {
  if (type === 'GeometryCollection') return (geometries as JsonObject[]).flatMap(partsOf);
  return MULTIPLIABLE.has(type) ? [coordinates] : (coordinates as Json[]);
}

/** The bounds of a record's geometry. Across 180°, west is above east. */
export function boxOf(spec: FormSpec, record: JsonObject): Box | undefined {
  const geometry = geometryOf(spec, record);
  const box = boundsOf(geometry);
  const shape = geometryFieldOf(spec)?.shape;
  if (!geometry || !shape || !isOnGlobe(shape) || box?.[0] !== -180 || box[2] !== 180) return box;
  // It reaches the meridian from both sides, so its box leaves out the widest stretch that no part covers.
  const parts = partsOf(geometry)
    .map(boundsOf)
    .filter((part) => part !== undefined);
  let [narrowest, widestGap, covered] = [box, 0, -180];
  for (const [west, , east] of parts.toSorted((a, b) => a[0] - b[0])) {
    if (west - covered > widestGap) [narrowest, widestGap] = [[west, box[1], covered, box[3]], west - covered];
    covered = Math.max(covered, east);
  }
  return narrowest;
}
