import type { ReactNode } from 'react';
import { BLOCK_SIZE } from '../../hooks/row-blocks.ts';

/**
 * Cuts a long run into blocks that the browser need not lay out or paint while they are off screen.
 * `heightOf` estimates an item in rem, so that the scrollbar is about right before a block has been seen.
 */
export function inBlocks(items: ReactNode[], heightOf: (index: number) => number): ReactNode {
  if (items.length <= BLOCK_SIZE * 2) return items;
  const blocks = Array.from({ length: Math.ceil(items.length / BLOCK_SIZE) }, (_, block) => {
    const start = block * BLOCK_SIZE;
    const members = items.slice(start, start + BLOCK_SIZE);
    const height = members.reduce((sum: number, _item, index) => sum + heightOf(start + index), 0);
    return (
      <div key={block} className="formwork-block" style={{ containIntrinsicBlockSize: `auto ${height}rem` }}>
        {members}
      </div>
    );
  });
  // One child, not hundreds: a <form> lists all its controls afresh whenever one of its methods is looked up.
  return <div>{blocks}</div>;
}
