import type { FormSpec, Json, JsonObject, ValueField } from '@formwork/spec';
import { validateField } from '@formwork/spec/internal';
import type { Box } from '../storage/grid.ts';

const GEOJSON_TYPES: Record<string, string | undefined> = {
  point: 'Point',
  line: 'LineString',
  polygon: 'Polygon',
  geojson: undefined,
};

export const isGeometry = ({ type }: { type: string }): boolean => Object.hasOwn(GEOJSON_TYPES, type);

/** The first top-level geometry field, which may be repeated. */
export function geometryFieldOf(
  spec: Pick<FormSpec, 'root'>,
): { name: string; shape: ValueField; isRepeated: boolean } | undefined {
  for (const [name, field] of spec.root.scope.members) {
    const shape = field.kind === 'list' ? field.item : field;
    if (shape.kind === 'value' && isGeometry(shape)) return { name, shape, isRepeated: shape !== field };
  }
  return undefined;
}

/** A record's GeoJSON geometry. A value stored under an older definition may be anything, so it is checked again. */
export function geometryOf(spec: FormSpec, record: JsonObject): JsonObject | null {
  const found = geometryFieldOf(spec);
  if (!found || !Object.hasOwn(record, found.name)) return null;
  const { name, shape, isRepeated } = found;
  const type = GEOJSON_TYPES[shape.type];
  const geometries = (isRepeated && Array.isArray(record[name]) ? record[name] : [record[name]]).flatMap((value) => {
    const result = validateField(spec, { field: shape, path: [] }, value);
    if (!result.ok || result.value === undefined) return [];
    return [type ? { type, coordinates: result.value } : (result.value as JsonObject)];
  });
  if (!isRepeated || geometries.length === 0) return geometries[0] ?? null;
  return type
    ? { type: `Multi${type}`, coordinates: geometries.map(({ coordinates = null }) => coordinates) }
    : { type: 'GeometryCollection', geometries };
}

export function boxOf(geometry: JsonObject | null): Box | undefined {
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
