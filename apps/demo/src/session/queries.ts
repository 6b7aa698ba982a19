// How the pages for a form's owner read from the server. The fill-in page loads none of this.
import type { Client } from '@formwork/client';
import { QueryClient, type QueryKey, type UseQueryOptions } from '@tanstack/react-query';
import { getClient } from './session.ts';

export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      // The client tries again by itself, and says when the server cannot be reached.
      retry: false,
      networkMode: 'always',
      // A page opens on what the server has now, and nothing changes under someone who is editing it.
      gcTime: 0,
      refetchOnWindowFocus: false,
      structuralSharing: false,
    },
  },
});

/** A query that is given this browser's client. */
export const serverQuery = <Value>(
  queryKey: QueryKey,
  load: (client: Client, signal: AbortSignal) => Promise<Value>,
): UseQueryOptions<Value> => ({ queryKey, queryFn: async ({ signal }) => load(await getClient(), signal) });
