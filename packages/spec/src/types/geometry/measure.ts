type Points = readonly (readonly number[])[];
type EdgeMeasure = (x1: number, y1: number, x2: number, y2: number) => number;

/** The Earth's mean radius, in metres. */
const RADIUS = 6_371_008.8;
const RADIANS = Math.PI / 180;

function sumEdges(points: Points, measure: EdgeMeasure): number {
  return points.reduce((sum, [x = 0, y = 0], index) => {
    const [fromX = x, fromY = y] = points[index - 1] ?? [];
    return sum + measure(fromX, fromY, x, y);
  }, 0);
}

/** Radians eastwards, the short way round. An edge from -180 to 180 spans the globe. */
function eastwards(from: number, to: number): number {
  const degrees = to - from;
  return (
    (Math.abs(degrees) > 180 && Math.abs(degrees) !== 360 ? degrees - Math.sign(degrees) * 360 : degrees) * RADIANS
  );
}

const sin = (degrees: number): number => Math.sin(degrees * RADIANS);

function ringArea(points: Points, gps: boolean): number {
  const ring = [...points, ...points.slice(0, 1)];
  if (!gps) return Math.abs(sumEdges(ring, (x1, y1, x2, y2) => (x2 - x1) * (y1 + y2))) / 2;
  const toEquator = Math.abs(sumEdges(ring, (x1, y1, x2, y2) => eastwards(x1, x2) * (sin(y1) + sin(y2)))) / 2;
  const circlesPole = Math.abs(sumEdges(ring, (x1, _y1, x2) => eastwards(x1, x2))) > Math.PI;
  return (circlesPole ? 2 * Math.PI - toEquator : toEquator) * RADIUS ** 2;
}

/** A polygon's area less its holes: square metres with `gps`, plain units without. A ring need not be closed. */
export function areaOf(rings: readonly Points[], gps: boolean): number {
  const [outline = 0, ...holes] = rings.map((ring) => ringArea(ring, gps));
  return Math.max(0, outline - holes.reduce((sum, hole) => sum + hole, 0));
}

/** A line's length: metres along great circles with `gps`, plain units without. */
export function lengthOf(points: Points, gps: boolean): number {
  return sumEdges(points, (x1, y1, x2, y2) => {
    if (!gps) return Math.hypot(x2 - x1, y2 - y1);
    const haversine = sin((y2 - y1) / 2) ** 2 + sin(90 - y1) * sin(90 - y2) * sin((x2 - x1) / 2) ** 2;
    return 2 * RADIUS * Math.asin(Math.sqrt(Math.min(1, haversine)));
  });
}
