// Stored longitudes stay within ±180, so an edge across the 180th meridian looks like one that spans the world.
type Position = number[];

/** An edge that seems to span more longitude than this goes the short way round. */
const LONGEST_EDGE = 240;
/** A ring this tall, such as ±179 by ±85, is a box round the world and not a sliver of the Pacific. */
const WORLD_HEIGHT = 120;
const POLAR_LATITUDE = 60;

function rangeOf(positions: readonly Position[], axis: number): [min: number, max: number] {
  let [min, max] = [Infinity, -Infinity];
  for (const { [axis]: value = 0 } of positions) [min, max] = [Math.min(min, value), Math.max(max, value)];
  return [min, max];
}

const turnBetween = ([from = 0]: Position, [to = 0]: Position, longest: number): number =>
  Math.abs(to - from) > longest ? Math.sign(from - to) : 0;

const turnsRound = (ring: readonly Position[], longest: number): number =>
  ring.reduce((sum, position, index) => sum + turnBetween(ring.at(index - 1) ?? position, position, longest), 0);

export function circlesPole(ring: readonly Position[]): boolean {
  const [south, north] = rangeOf(ring, 1);
  return (south >= POLAR_LATITUDE || north <= -POLAR_LATITUDE) && turnsRound(ring, 180) !== 0;
}

const turned = ([x = 0, ...rest]: Position, turns: number): Position => [x + turns * 360, ...rest];

/** A line or a ring that crosses 180°, with longitudes that run on past it. Any other is given back itself. */
export function unwrapPath(path: Position[], isRing: boolean): Position[] {
  const [west, east] = rangeOf(path, 0);
  if (east - west <= LONGEST_EDGE || west < -180 || east > 180) return path;
  const [south, north] = rangeOf(path, 1);
  if (isRing && (north - south >= WORLD_HEIGHT || turnsRound(path, LONGEST_EDGE) !== 0)) return path;
  let turns = 0;
  const unwrapped = path.map((position, index) =>
    turned(position, (turns += turnBetween(path[index - 1] ?? position, position, LONGEST_EDGE))),
  );
  // A shape that only reaches the meridian, as one from -180 to 180 does, means what it says.
  const [min, max] = rangeOf(unwrapped, 0);
  return (min < 180 && max > 180) || (min < -180 && max > -180) ? unwrapped : path;
}

/** The same for a polygon, whose holes go with its outline. */
function unwrapRings(rings: Position[][]): Position[][] {
  const [outline = [], ...holes] = rings;
  const unwrapped = unwrapPath(outline, true);
  if (unwrapped === outline) return rings;
  const [west, east] = rangeOf(unwrapped, 0);
  const inOutline = (hole: Position[]): Position[] =>
    hole.map((position) => turned(position, Math.round(((west + east) / 2 - (position[0] ?? 0)) / 360)));
  return [unwrapped, ...holes.map(inOutline)];
}

/**
 * The coordinates of a line or a polygon as a flat map must draw them: where it crosses 180°, its longitudes run on
 * past that. One that does not cross is given back itself. Rings may be open or closed.
 */
export function unwrapLongitudes<Coordinates extends number[][] | number[][][]>(coordinates: Coordinates): Coordinates {
  const isPolygon = Array.isArray(coordinates[0]?.[0]);
  return (
    isPolygon ? unwrapRings(coordinates as Position[][]) : unwrapPath(coordinates as Position[], false)
  ) as Coordinates;
}
