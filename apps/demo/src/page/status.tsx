import { ClientError } from '@formwork/client';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';

export const statusOf = (error: unknown): number | undefined =>
  error instanceof ClientError ? error.status : undefined;
export const isDenial = (error: unknown): boolean => statusOf(error) === 401 || statusOf(error) === 403;

/** A dry run is refused for want of permission before anything else is looked at. */
export const isAllowed = (dryRun: Promise<void>): Promise<boolean> =>
  dryRun.then(
    () => true,
    (error: unknown) => !isDenial(error),
  );

export function reasonOf(error: unknown): string {
  if (isDenial(error))
    return 'You do not have permission for this. If the form is yours, copy your token to this browser.';
  if (statusOf(error) === 404) return 'This does not exist, or has been deleted.';
  if (statusOf(error) === 0) return 'The server could not be reached. Check your connection.';
  return error instanceof Error ? error.message : 'Something went wrong.';
}

export const Loading = (): ReactNode => (
  <output className="status" data-loading>
    Loading…
  </output>
);

export const Empty = ({ children }: { children: ReactNode }): ReactNode => <p className="status">{children}</p>;

export function Failure({ error, onRetry }: { error: unknown; onRetry?: () => void }): ReactNode {
  return (
    <div className="status">
      <p role="alert">{reasonOf(error)}</p>
      {onRetry && !isDenial(error) && statusOf(error) !== 404 && (
        <button type="button" className="button" onClick={onRetry}>
          Try again
        </button>
      )}
    </div>
  );
}

export function WhenLoaded<Value>({
  query,
  children,
}: {
  query: UseQueryResult<Value>;
  children: (value: Value) => ReactNode;
}): ReactNode {
  if (query.error && !query.isFetching) return <Failure error={query.error} onRetry={() => void query.refetch()} />;
  return query.data === undefined ? <Loading /> : children(query.data);
}
