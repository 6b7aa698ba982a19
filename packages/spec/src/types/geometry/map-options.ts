import { isArray, isRecord } from '../../json/value.ts';
import type { Parameter, PropertyReader } from '../field-type.ts';

export interface GeometryOptions {
  gps: boolean;
  /** Where its map starts. */
  view?: { center: [number, number]; zoom?: number };
  /** In metres. A coarser GPS fix is not taken without asking. */
  maxAccuracy?: number;
}

export const MAP_PARAMETERS: Parameter[] = [
  { name: 'gps', label: 'Longitude and latitude', type: 'boolean', default: true },
  { name: 'view', label: 'Starting view', type: 'object' },
];

export const POINT_PARAMETERS: Parameter[] = [
  ...MAP_PARAMETERS,
  { name: 'maxAccuracy', label: 'GPS accuracy, in metres', type: 'number' },
];

/** Walls writes numbers as text too. */
const toNumber = (value: unknown): number =>
  typeof value === 'number' || (typeof value === 'string' && value.trim()) ? Number(value) : NaN;

function toView(written: unknown, gps: boolean): GeometryOptions['view'] {
  const { center, zoom: level, ...others } = isRecord(written) ? written : ({} as Record<string, unknown>);
  if (!isArray(center) || Object.keys(others).length > 0) return undefined;
  const [x = NaN, y = NaN] = center.map(toNumber);
  const zoom = level === undefined ? undefined : toNumber(level);
  const isOnGlobe = Math.abs(x) <= 180 && Math.abs(y) <= 90 && (zoom ?? 0) >= 0;
  return Number.isFinite(x + y + (zoom ?? 0)) && (isOnGlobe || !gps) ? { center: [x, y], zoom } : undefined;
}

export function readMapOptions(reader: PropertyReader, isPoint = false): GeometryOptions {
  const gps = reader.boolean('gps') ?? true;
  const view = reader.lenient('view', '{center: [longitude, latitude], zoom}', (written) => toView(written, gps));
  const toAccuracy = (written: unknown): number | undefined =>
    gps && toNumber(written) > 0 ? toNumber(written) : undefined;
  const maxAccuracy = isPoint && reader.lenient('maxAccuracy', 'a number, on a point with gps', toAccuracy);
  return { gps, ...(view && { view }), ...(maxAccuracy && { maxAccuracy }) };
}
