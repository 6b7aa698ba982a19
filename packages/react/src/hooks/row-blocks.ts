export const BLOCK_SIZE = 20;

/**
 * Puts rows in blocks, as indexes by block number. A row stays in the block that `homes` remembers for it, since
 * changing blocks remounts it: removing the first row must not move one across every boundary.
 */
export function assignBlocks(
  ids: readonly (string | number)[],
  homes: Map<string | number, number>,
): Map<number, number[]> {
  const blocks = new Map<number, number[]>();
  const before = new Map(homes);
  let current = 0;
  homes.clear();
  for (const [index, id] of ids.entries()) {
    const home = before.get(id);
    const isFull = (blocks.get(current)?.length ?? 0) >= BLOCK_SIZE;
    current = home === undefined ? current + Number(isFull) : Math.max(home, current);
    homes.set(id, current);
    blocks.set(current, [...(blocks.get(current) ?? []), index]);
  }
  return blocks;
}
