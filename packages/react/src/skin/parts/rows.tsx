import type { CSSProperties, ReactNode } from 'react';
import type { RowProps, RowsProps } from '../../core.ts';

export function Rows({ blocks, rowHeight, addButton }: RowsProps): ReactNode {
  const isLong = rowHeight !== undefined;
  const estimate = isLong ? ({ '--_row-height': `${rowHeight}rem` } as CSSProperties) : undefined;
  return (
    <>
      <div className="formwork-rows" data-long={isLong || undefined} style={estimate}>
        {blocks.map(({ key, style, children }) => (
          <div key={key} className={isLong ? 'formwork-block' : undefined} style={style}>
            {children}
          </div>
        ))}
      </div>
      {addButton && <div className="formwork-rows-buttons">{addButton}</div>}
    </>
  );
}

export function Row({ rootProps, actions, children }: RowProps): ReactNode {
  return (
    <div {...rootProps} className="formwork-row">
      {children}
      {actions && <div className="formwork-row-actions">{actions}</div>}
    </div>
  );
}
