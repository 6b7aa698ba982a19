import { readJson } from '@formwork/spec';
import { isArray } from '@formwork/spec/internal';
import { wktToGeoJSON } from 'betterknown';
import { own } from '../../state/data.ts';
import { toAscii } from '../number-text.ts';
import { partsOf, partsOfGeometry, type ShapePart, SINGLE_PART } from './parts.ts';

export interface Pasted {
  parts: ShapePart[];
  /** The GeoJSON type that held the parts. */
  wrapper?: unknown;
  latitudeFirst?: boolean;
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
function readPairs(text: string, fieldType: string, gps: boolean): Pasted | undefined {
  const lines = text.split(/[\r\n]+/).map((line) => (line.length < 100 ? PAIR.exec(toAscii(line)) : null));
  const pairs = lines.flatMap((match) => (match ? [[degrees(match.slice(1, 5)), degrees(match.slice(5))]] : []));
  if (pairs.length < lines.length) return undefined;
  const isEastFirst = /[EW]/i.test(lines[0]?.[4] ?? '') || pairs.some(([first = 0]) => Math.abs(first) > 90);
  const latitudeFirst = gps && !isEastFirst;
  const type = pairs.length === 1 ? 'point' : fieldType === 'polygon' ? 'polygon' : 'line';
  const positions = latitudeFirst ? pairs.map((pair) => pair.toReversed()) : pairs;
  return { latitudeFirst, parts: partsOf(type, { point: positions[0], line: positions, polygon: [positions] }[type]) };
}

function readGeoJson(data: unknown): Pasted {
  if (isArray(data)) {
    const depth = /^\[*/.exec(JSON.stringify(data))?.[0].length ?? 0;
    return { parts: partsOf(Object.keys(SINGLE_PART)[depth - 1] ?? '', data) };
  }
  const features = own(data, 'features');
  if (isArray(features)) return { parts: features.flatMap((feature) => readGeoJson(feature).parts) };
  const geometry = own(data, 'geometry') ?? data;
  return { parts: partsOfGeometry(geometry), wrapper: own(geometry, 'type') };
}

/** Understands GeoJSON (a Feature too), WKT, and coordinates copied from a maps site, one pair to a line. */
export function readPasted(pasted: string, fieldType: string, gps: boolean): Pasted | undefined {
  const text = pasted.trim();
  try {
    if (!/^[[{a-z]/i.test(text)) return readPairs(text, fieldType, gps);
    const found = readGeoJson(/^[[{]/.test(text) ? readJson(text) : wktToGeoJSON(text));
    const positions = found.parts.flatMap(({ rings }) => rings.flat());
    const isWhole = positions.every((position) => position.length > 1 && position.every(Number.isFinite));
    return positions.length > 0 && isWhole ? found : undefined;
  } catch {
    return undefined;
  }
}
