import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { WhenLoaded } from '../../page/status.tsx';
import { clearFilter, useAddress } from './address.ts';
import { mistakeIn, mistakeOf } from './filter.ts';

const Mistake = ({ children }: { children: string }): ReactNode => (
  <div className="status">
    <p role="alert">These filters cannot be used. {children}</p>
    <button type="button" className="button" onClick={clearFilter}>
      Show all the answers
    </button>
  </div>
);

/** A mistaken filter shows no answers, since all of them would pass for its matches. */
export function WhenFilterIsSound({ children }: { children: ReactNode }): ReactNode {
  const mistake = mistakeIn(useAddress().filter);
  return mistake ? <Mistake>{mistake}</Mistake> : children;
}

/** `WhenLoaded`, for what the server was asked with the filter. */
export function WhenFiltered<Value>(props: {
  query: UseQueryResult<Value>;
  children: (value: Value) => ReactNode;
}): ReactNode {
  const mistake = mistakeOf(props.query.error);
  return mistake ? <Mistake>{mistake}</Mistake> : <WhenLoaded {...props} />;
}
