import type { Client, RecordQuery } from '@formwork/client';
import type { Feature } from './colouring.ts';

const MAX_FEATURES = 20_000;
/** The server ends a page at about 8 MB, so this bounds what one map downloads. */
const MAX_PAGES = 4;

interface Features {
  features: Feature[];
  hasMore: boolean;
}

/** The newest answers, as many as a map can hold. */
export async function loadFeatures(client: Client, model: string, query: RecordQuery): Promise<Features> {
  let features: Feature[] = [];
  let cursor: string | undefined;
  for (let pages = 0; pages < MAX_PAGES && features.length < MAX_FEATURES; pages++) {
    const limit = MAX_FEATURES - features.length;
    const response = await client.exportRecords(model, 'geojson', { ...query, order: 'desc', limit, cursor });
    const page = (await response.json()) as { features: Feature[]; next?: string };
    features = features.concat(page.features);
    cursor = page.next;
    if (!cursor) break;
  }
  return { features, hasMore: cursor !== undefined };
}
