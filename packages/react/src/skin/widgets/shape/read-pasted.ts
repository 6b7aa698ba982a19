import { readJson } from '@formwork/spec';
import { wktToGeoJSON } from 'betterknown';
import { partOf } from '../../values.ts';
import { PART_TYPES, partsOf, partsOfGeometry, type PartType, type ShapePart } from './parts.ts';

export interface Pasted {
  parts: ShapePart[];
  /** The GeoJSON type that held the parts. */
  wrapper?: unknown;
  latitudeFirst?: boolean;
}

interface Reading {
  only: PartType | undefined;
  gps: boolean;
  toAscii(this: void, text: string): string;
}

const NUMBER = String.raw`[+-]?\d+(?:[.,]\d+)?`;
const ANGLE = String.raw`(${NUMBER})\s*°?\s*(?:(\d+)\s*['′]\s*(?:([\d.]+)\s*["″])?)?\s*([NSEW])?`;
// "48.8584, 2.2945", "48,8584 2,2945", "48.8584° N, 2.2945° E" and 48°51'30"N 2°17'40"E.
const PAIR = new RegExp(String.raw`^\(?${ANGLE}[\s,;]+${ANGLE}\)?$`, 'i');

function degrees([whole = '', minutes = '0', seconds = '0', side = '']: (string | undefined)[]): number {
  const units = Math.abs(Number(whole.replace(',', '.')));
  const fraction = Number(minutes) / 60 + Number(seconds) / 3600;
  // Sixtieths rarely end. Eight places are a millimetre.
  const value = fraction ? Number((units + fraction).toFixed(8)) : units;
  return whole.startsWith('-') || /[SW]/i.test(side) ? -value : value;
}

/** Maps sites put the latitude first, unless compass letters or the ranges say otherwise. */
function readPairs(text: string, { only, gps, toAscii }: Reading): Pasted | undefined {
  const lines = text.split(/[\r\n]+/).map((line) => (line.length < 100 ? PAIR.exec(toAscii(line)) : null));
  const pairs = lines.flatMap((match) => (match ? [[degrees(match.slice(1, 5)), degrees(match.slice(5))]] : []));
  if (pairs.length < lines.length) return undefined;
  const isEastFirst = /[EW]/i.test(lines[0]?.[4] ?? '') || pairs.some(([first = 0]) => Math.abs(first) > 90);
  const latitudeFirst = gps && !isEastFirst;
  const type = pairs.length === 1 ? 'Point' : only === 'Polygon' ? 'Polygon' : 'LineString';
  const positions = latitudeFirst ? pairs.map((pair) => pair.toReversed()) : pairs;
  return {
    latitudeFirst,
    parts: partsOf(type, { Point: positions[0], LineString: positions, Polygon: [positions] }[type]),
  };
}

export function readGeoJson(data: unknown): Pasted {
  if (Array.isArray(data)) {
    const depth = /^\[*/.exec(JSON.stringify(data))?.[0].length ?? 0;
    return { parts: partsOf(PART_TYPES[depth - 1], data) };
  }
  const features = partOf(data, 'features');
  if (Array.isArray(features)) return { parts: features.flatMap((feature) => readGeoJson(feature).parts) };
  const geometry = partOf(data, 'geometry') ?? data;
  return { parts: partsOfGeometry(geometry), wrapper: partOf(geometry, 'type') };
}

export function isWhole({ parts }: Pasted): boolean {
  const positions = parts.flatMap(({ rings }) => rings.flat());
  return positions.length > 0 && positions.every((position) => position.length > 1 && position.every(Number.isFinite));
}

/** Understands GeoJSON (a Feature too), WKT, and coordinates copied from a maps site, one pair to a line. */
export function readPasted(pasted: string, reading: Reading): Pasted | undefined {
  const text = pasted.trim();
  try {
    if (!/^[[{a-z]/i.test(text)) return readPairs(text, reading);
    const found = readGeoJson(/^[[{]/.test(text) ? readJson(text) : wktToGeoJSON(text));
    return isWhole(found) ? found : undefined;
  } catch {
    return undefined;
  }
}
