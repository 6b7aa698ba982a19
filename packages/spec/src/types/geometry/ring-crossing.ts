type Position = readonly number[];
interface Edge {
  from: Position;
  to: Position;
  left: number;
  right: number;
}

/** The answer is only a warning, so the search gives up rather than hold a server. */
const MAX_COMPARISONS = 500_000;
const COMPARISONS_PER_EDGE = 200;

function side([ax = 0, ay = 0]: Position, [bx = 0, by = 0]: Position, [x = 0, y = 0]: Position): number {
  return Math.sign((bx - ax) * (y - ay) - (by - ay) * (x - ax));
}

const straddles = (a: Edge, b: Edge): boolean => side(a.from, a.to, b.from) * side(a.from, a.to, b.to) < 0;

/** Sweeps a closed ring from west to east, comparing only the edges that overlap in x. */
export function crossesItself(ring: readonly Position[]): boolean {
  const edges = ring.slice(1).map((to, index): Edge => {
    const from = ring[index] ?? to;
    const xs = [from[0] ?? 0, to[0] ?? 0];
    return { from, to, left: Math.min(...xs), right: Math.max(...xs) };
  });
  edges.sort((a, b) => a.left - b.left);
  let budget = Math.min(MAX_COMPARISONS, edges.length * COMPARISONS_PER_EDGE);
  for (const [index, edge] of edges.entries()) {
    for (let next = index + 1; budget-- > 0; next++) {
      const other = edges[next];
      if (!other || other.left > edge.right) break;
      if (straddles(edge, other) && straddles(other, edge)) return true;
    }
  }
  return false;
}
