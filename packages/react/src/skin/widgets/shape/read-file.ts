import { readJson } from '@formwork/spec';
import { gpx, kml } from '@tmcw/togeojson';
import type { PartType, ShapePart } from './parts.ts';
import { isWhole, type Pasted, readGeoJson } from './read-pasted.ts';

/** Far more than the longest line that a field takes, and little enough to read without freezing the page. */
const MAX_BYTES = 20_000_000;

/** Only its numbers matter, which read the same in any encoding but UTF-16. */
function decode(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes).trim();
}

/** A file goes by what is in it, since phones and mail programs lose the ending of its name. */
function toGeoJson(text: string): unknown {
  if (!text.startsWith('<')) return readJson(text);
  const xml = new DOMParser().parseFromString(text, 'application/xml');
  // A browser gives what came before a mistake, which would be half a track.
  if (xml.querySelector('parsererror')) return undefined;
  return xml.documentElement.localName === 'gpx' ? gpx(xml) : kml(xml);
}

/** A track comes with waypoints, which a line has no use for. Someone who walks round a field records a line. */
function partsFor(only: PartType, parts: ShapePart[]): ShapePart[] {
  const ofType = (wanted: PartType): ShapePart[] => parts.filter(({ type }) => type === wanted);
  if (only !== 'Polygon' || ofType(only).length > 0) return ofType(only);
  return ofType('LineString').map(({ rings: [ring = []] }) => {
    const isClosed = String(ring[0]?.slice(0, 2)) === String(ring.at(-1)?.slice(0, 2));
    return { type: only, rings: [isClosed ? ring.slice(0, -1) : ring] };
  });
}

/** The shapes in a GeoJSON, GPX or KML file, or the code of the message that says why there are none. */
export async function readShapeFile(file: Blob, only: PartType | undefined): Promise<Pasted | string> {
  if (file.size > MAX_BYTES) return 'shape_file_too_large';
  let found: Pasted;
  try {
    found = readGeoJson(toGeoJson(decode(new Uint8Array(await file.arrayBuffer()))));
  } catch {
    return 'shape_file_unreadable';
  }
  if (!isWhole(found)) return 'shape_file_unreadable';
  const parts = only ? partsFor(only, found.parts) : found.parts;
  if (parts.length === 0) return 'paste_wrong_shape';
  return only && parts.length > 1 ? 'shape_file_several' : { ...found, parts };
}
