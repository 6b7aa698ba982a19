import { circlesPole, unwrapPath } from './antimeridian.ts';
import { crossesItself } from './ring-crossing.ts';

type Position = number[];

function hasArea(ring: readonly Position[]): boolean {
  const [originX = 0, originY = 0] = ring[0] ?? [];
  let [area, rounding, lastX, lastY] = [0, 0, 0, 0];
  for (const [absoluteX = 0, absoluteY = 0] of ring) {
    const [x, y] = [absoluteX - originX, absoluteY - originY];
    area += lastX * y - x * lastY;
    // Decimals that lie on one line are not quite on one in binary.
    const size = Math.abs(absoluteX) + Math.abs(absoluteY) + Math.abs(originX) + Math.abs(originY);
    rounding += Number.EPSILON * size * (Math.abs(x) + Math.abs(y));
    [lastX, lastY] = [x, y];
  }
  return !Number.isFinite(area) || Math.abs(area) > rounding;
}

/** The code of the warning that a closed ring deserves, if any. */
export function ringFault(ring: Position[], gps: boolean): string | undefined {
  // Flat geometry says nothing true of a ring round a pole.
  if (!gps || !circlesPole(ring)) {
    const flat = gps ? unwrapPath(ring, true) : ring;
    if (!isFlatLine(flat) && crossesItself(flat)) return 'self_crossing';
    if (!hasArea(flat)) return 'no_area';
  }
  return new Set(ring.map(([x, y]) => `${x} ${y}`)).size < ring.length - 1 ? 'repeated_point' : undefined;
}

/** Whether every corner is on one line. A bow tie has no area either, since its halves cancel. */
function isFlatLine(ring: readonly Position[]): boolean {
  const [first = []] = ring;
  const other = ring.find(([x, y]) => x !== first[0] || y !== first[1]) ?? first;
  return ring.every((corner) => !hasArea([first, other, corner]));
}
