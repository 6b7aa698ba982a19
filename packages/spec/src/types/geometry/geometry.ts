import { fitsDouble, isDecimal } from '../../json/numbers.ts';
import { getOwn, isArray, isRecord, type Json, type JsonObject } from '../../json/value.ts';
import type { Path } from '../../tree.ts';
import { type CheckContext, defineFieldType, type FieldType } from '../field-type.ts';
import { type GeometryOptions, MAP_PARAMETERS, POINT_PARAMETERS, readMapOptions } from './map-options.ts';
import { ringFault } from './ring-faults.ts';

type Position = number[];
/** `isBounded` refuses what is off the globe. */
type Space = { gps: boolean; isBounded: boolean };
type Check<Value> = (input: unknown, space: Space, context: CheckContext, at: Path) => Value | undefined;

function each<Value>(check: Check<Value>, min = 0, tooFew = 'too_few'): Check<Value[]> {
  return (input, space, context, at) => {
    if (!isArray(input)) return context.refuse('not_list', {}, at);
    if (input.length < min) return context.refuse(tooFew, { count: min }, at);
    if (input.length > context.limits.entries) return context.refuse('too_many', { count: context.limits.entries }, at);
    const values: Value[] = [];
    for (const [index, entry] of input.entries()) {
      const value = check(entry, space, context, [...at, index]);
      if (value === undefined) return undefined;
      values.push(value);
    }
    return values;
  };
}

const coordinates = each<number>(
  (input, _space, context, at) => {
    const value = typeof input === 'string' && isDecimal(input) && fitsDouble(input) ? Number(input) : input;
    return typeof value === 'number' && Number.isFinite(value) ? value : context.refuse('not_position', {}, at);
  },
  2,
  'not_position',
);

const position: Check<Position> = (input, space, context, at) => {
  const value = isArray(input) ? coordinates(input, space, context, at) : context.refuse('not_position', {}, at);
  const [x = 0, y = 0] = value ?? [];
  if (space.isBounded && Math.abs(x) > 180) return context.refuse('bad_longitude', {}, [...at, 0]);
  return space.isBounded && Math.abs(y) > 90 ? context.refuse('bad_latitude', {}, [...at, 1]) : value;
};

const stops = each(position, 2, 'short_line');
const corners = each(position, 3, 'short_ring');

const path: Check<Position[]> = (input, space, context, at) => {
  const positions = stops(input, space, context, at);
  if (positions?.every((stop) => String(stop) === String(positions[0]))) context.warn('no_length', {}, at);
  return positions;
};

const ring: Check<Position[]> = (input, space, context, at) => {
  const positions = corners(input, space, context, at);
  if (!positions) return undefined;
  const [first = []] = positions;
  if (String(first) !== String(positions.at(-1))) positions.push([...first]);
  if (positions.length < 4) return context.refuse('short_ring', {}, at);
  if (positions.length > context.limits.entries)
    return context.refuse('too_many', { count: context.limits.entries }, at);
  const fault = ringFault(positions, space.gps);
  if (fault) context.warn(fault, {}, at);
  return positions;
};

const rings = each(ring, 1, 'short_ring');

const COORDINATES: Record<string, Check<Json>> = {
  Point: position,
  MultiPoint: each(position),
  LineString: path,
  MultiLineString: each(path),
  Polygon: rings,
  MultiPolygon: each(rings),
};

const geometry: Check<JsonObject> = (input, space, context, at) => {
  if (!isRecord(input) || typeof input.type !== 'string') return context.refuse('not_geometry', {}, at);
  const { type } = input;
  if (type === 'Feature' || type === 'FeatureCollection') return context.refuse('is_feature', { type }, at);
  if (at.length >= context.limits.depth) return context.refuse('too_deep', { max: context.limits.depth });
  const isCollection = type === 'GeometryCollection';
  const member = isCollection ? 'geometries' : 'coordinates';
  const check = isCollection ? each(geometry) : getOwn(COORDINATES, type);
  if (!check || !isArray(input[member])) return context.refuse('not_geometry', {}, at);
  const content = check(input[member], space, context, [...at, member]);
  if (content === undefined) return undefined;

  const clean: JsonObject = { type, [member]: content };
  for (const [key, value] of Object.entries(input)) {
    if (key === 'bbox' && isArray(value) && value.every(Number.isFinite)) clean.bbox = [...value] as number[];
    else if (key !== 'type' && key !== member) context.warn('unknown_key', { key }, [...at, key]);
  }
  return clean;
};

const arrayOf = (items: JsonObject, minItems: number): JsonObject => ({ type: 'array', items, minItems });
const POSITION = arrayOf({ type: 'number' }, 2);

function defineShape<Value extends Json>(
  type: FieldType<Value, GeometryOptions>,
  check: Check<Value>,
  schema: JsonObject,
): FieldType<Value, GeometryOptions> {
  return defineFieldType<Value, GeometryOptions>({
    parameters: MAP_PARAMETERS,
    read: readMapOptions,
    check: (input, { gps }, context) => check(input, { gps, isBounded: gps }, context, []),
    jsonSchema: () => schema,
    ...type,
  });
}

export const point = defineShape(
  {
    name: 'point',
    aliases: ['SIG point'],
    geometry: 'Point',
    parameters: POINT_PARAMETERS,
    read: (reader) => readMapOptions(reader, true),
  },
  position,
  POSITION,
);

export const line = defineShape({ name: 'line', geometry: 'LineString' }, path, arrayOf(POSITION, 2));

export const polygon = defineShape({ name: 'polygon', geometry: 'Polygon' }, rings, arrayOf(arrayOf(POSITION, 4), 1));

export const geojson = defineShape(
  { name: 'geojson', geometry: 'Geometry' },
  (input, { gps }, context, at) => geometry(input, { gps, isBounded: false }, context, at),
  {
    type: 'object',
    required: ['type'],
    properties: { type: { enum: [...Object.keys(COORDINATES), 'GeometryCollection'] } },
  },
);
