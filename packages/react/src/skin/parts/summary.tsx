/* oxlint-disable jsx-a11y/prefer-tag-over-role -- a long list is cut into blocks, which <ul> forbids */
import type { ReactNode } from 'react';
import type { SummaryProps } from '../../core.ts';

const BLOCK_SIZE = 20;
const ITEM_HEIGHT_REM = 2;

/** The browser need not lay out a block while it is off screen. */
function inBlocks(items: ReactNode[]): ReactNode {
  if (items.length <= BLOCK_SIZE * 2) return items;
  return Array.from({ length: Math.ceil(items.length / BLOCK_SIZE) }, (_, block) => {
    const members = items.slice(block * BLOCK_SIZE, (block + 1) * BLOCK_SIZE);
    const style = { containIntrinsicBlockSize: `auto ${members.length * ITEM_HEIGHT_REM}rem` };
    return (
      <div key={block} className="formwork-block" style={style}>
        {members}
      </div>
    );
  });
}

export function Summary({ rootProps, title, items, moreButton }: SummaryProps): ReactNode {
  const entries = items.map(({ key, message, place, linkProps }) => (
    <div role="listitem" key={key}>
      {linkProps ? <a {...linkProps}>{message}</a> : message}
      {place && <span className="formwork-muted">{` · ${place}`}</span>}
    </div>
  ));
  return (
    <div {...rootProps} className="formwork-summary">
      <p id={title.id}>{title.text}</p>
      <div role="list">{inBlocks(entries)}</div>
      {moreButton}
    </div>
  );
}
