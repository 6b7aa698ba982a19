import type { RowProps } from '@formwork/react';
import type { ReactNode } from 'react';
import { PlaceContext } from '../place.ts';

/** The frame of a row that has several controls draws itself as a card. */
export function Row({ rootProps, actions, children }: RowProps): ReactNode {
  return (
    <div {...rootProps} className="formwork-mui-row">
      <PlaceContext.Provider value="row">{children}</PlaceContext.Provider>
      {actions && <div className="formwork-mui-row-actions">{actions}</div>}
    </div>
  );
}
