import { type Json, type JsonObject, unwrapLongitudes } from '@formwork/spec';
import { rewindRings } from './winding.ts';

type Position = [longitude: number, latitude: number, ...rest: number[]];
type Path = Position[];

const MAX_HOLE_SEARCH = 2_000_000;

/** Which copy of the world a longitude is in. The one from -180 to 180 is 0. */
const worldOf = (longitude: number): number => Math.floor((longitude + 180) / 360);

/** Where an edge meets a meridian, at an altitude in proportion. */
function meeting(from: Position, to: Position, meridian: number): Position {
  const share = (meridian - from[0]) / (to[0] - from[0]);
  if (share === 1) return to;
  const [, ...rest] = from.map((value, axis) => value + ((to[axis] ?? value) - value) * share);
  return [meridian, ...rest] as Position;
}

/** Adding 360 and taking it off again would lose a longitude's last digits, so the stored ones are looked up. */
function wrapper(stored: Path): (path: Path, world: number) => Path {
  const exact = new Map(stored.flatMap(([x]) => [-360, 360].map((turn) => [x + turn - turn, x] as const)));
  return (path, world) =>
    path.map(([x, ...rest]) => [world === 0 ? x : (exact.get(x - world * 360) ?? x - world * 360), ...rest]);
}

function cutLine(line: Path): Path[] {
  const path = unwrapLongitudes(line);
  if (path === line) return [line];
  const pieces: { world: number; path: Path }[] = [];
  function add(from: Position, to: Position): void {
    const last = pieces.at(-1);
    const middle = (from[0] + to[0]) / 2;
    const world = last && Math.abs(middle - last.world * 360) === 180 ? last.world : worldOf(middle);
    if (last?.world === world) last.path.push(to);
    else pieces.push({ world, path: [from, to] });
  }
  path.reduce((from, to) => {
    const meridian = worldOf(Math.max(from[0], to[0])) * 360 - 180;
    const isCut = (from[0] - meridian) * (to[0] - meridian) < 0;
    const stop = isCut ? meeting(from, to, meridian) : from;
    if (isCut) add(from, stop);
    add(stop, to);
    return to;
  });
  const wrap = wrapper(line);
  return pieces.map((piece) => wrap(piece.path, piece.world));
}

/** The stretches of a ring on one side of a meridian, each from where it enters that side to where it leaves. */
function stretchesOf(ring: Path, meridian: number, isInside: (position: Position) => boolean): Path[] {
  const start = ring.findIndex((position) => !isInside(position));
  const stretches: Path[] = [];
  [...ring.slice(start, -1), ...ring.slice(0, start + 1)].reduce((from, to) => {
    // Always measured from the west, so that both sides get the very same point.
    const cut = (): Position => (from[0] < to[0] ? meeting(from, to, meridian) : meeting(to, from, meridian));
    if (!isInside(from) && isInside(to)) stretches.push([cut()]);
    if (isInside(from) || isInside(to)) stretches.at(-1)?.push(isInside(to) ? to : cut());
    return to;
  });
  return stretches;
}

/** A ray from inside a ring crosses it an odd number of times. */
function encloses(ring: Position[], [x = 0, y = 0]: number[]): boolean {
  const crossings = ring.filter(([ax, ay], index) => {
    const [bx = 0, by = 0] = ring.at(index - 1) ?? [];
    return ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax);
  });
  return crossings.length % 2 === 1;
}

/** What lies west (-1) or east (1) of a meridian, of a polygon that is rightly wound. It may fall into several. */
function sideOf(rings: Path[], meridian: number, side: number): Path[][] {
  const isInside = ([x]: Position): boolean => (x - meridian) * side > 0;
  const whole = rings.filter((ring) => ring.every(isInside));
  if (whole[0] === rings[0]) return [rings];
  const stretches = rings.flatMap((ring) => (ring.every(isInside) ? [] : stretchesOf(ring, meridian, isInside)));
  // Along the meridian, the outline runs from each exit to the entry of the same rank.
  const byLatitude = (end: number): Path[] =>
    stretches.toSorted((a, b) => (a.at(end)?.[1] ?? 0) - (b.at(end)?.[1] ?? 0));
  const entries = byLatitude(0);
  const following = new Map(byLatitude(-1).map((stretch, rank) => [stretch, entries[rank]]));

  const polygons: Path[][] = [];
  for (const first of stretches) {
    const joined: Path[] = [];
    for (let stretch: Path | undefined = first; stretch && following.has(stretch);) {
      joined.push(stretch);
      const next = following.get(stretch);
      following.delete(stretch);
      stretch = next;
    }
    const outline = [...joined.flat(), ...first.slice(0, 1)];
    const corners = outline.filter((corner, index) => String(corner) !== String(outline[index - 1]));
    if (corners.length > 3) polygons.push([corners]);
  }
  // Each hole is sought in each piece, so a shape with a vast number of both keeps its holes in the first.
  const canSearch = polygons.length > 1 && whole.length * polygons.flat(2).length < MAX_HOLE_SEARCH;
  for (const hole of whole) {
    const home = canSearch ? polygons.find(([outline = []]) => encloses(outline, hole[0] ?? [])) : undefined;
    (home ?? polygons[0])?.push(hole);
  }
  return polygons;
}

function cutPolygon(polygon: Path[]): Path[][] {
  const unwrapped = unwrapLongitudes(polygon);
  if (unwrapped === polygon) return [polygon];
  const rings = rewindRings(unwrapped);
  // One that laps the world is no area on it.
  if (rings[0]?.some(([x]) => Math.abs(x) > 540)) return [polygon];
  const wrap = wrapper(polygon.flat());
  return [-1, 0, 1].flatMap((world) =>
    sideOf(rings, world * 360 - 180, 1)
      .flatMap((piece) => sideOf(piece, world * 360 + 180, -1))
      .map((piece) => piece.map((ring) => wrap(ring, world))),
  );
}

function cutEach<Part>(geometry: JsonObject, type: string, cut: (part: Part) => Part[]): JsonObject {
  const parts = (geometry.type === type ? [geometry.coordinates] : geometry.coordinates) as Part[];
  const pieces = parts.flatMap(cut);
  const isSame = pieces.length === parts.length && pieces.every((piece, index) => piece === parts[index]);
  return isSame || pieces.length === 0 ? geometry : { type: `Multi${type}`, coordinates: pieces as Json };
}

/** A valid geometry on the globe, with whatever crosses 180° cut in two there, as RFC 7946 asks. */
export function cutAtAntimeridian(geometry: JsonObject): JsonObject {
  switch (geometry.type) {
    case 'LineString':
    case 'MultiLineString':
      return cutEach(geometry, 'LineString', cutLine);
    case 'Polygon':
    case 'MultiPolygon':
      return cutEach(geometry, 'Polygon', cutPolygon);
    case 'GeometryCollection':
      return { ...geometry, geometries: (geometry.geometries as JsonObject[]).map(cutAtAntimeridian) };
    default:
      return geometry;
  }
}
