import type { Source } from '@formwork/spec';
import { relatedSource } from '../../examples/related.ts';

const NETWORK_MS = 250;
const slowly = <Value>(value: Promise<Value>): Promise<Value> =>
  new Promise((resolve) => setTimeout(resolve, NETWORK_MS, value));

/** The examples' records, handed over as slowly as a network would. */
export const sampleSource: Source = {
  search: (...request) => slowly(relatedSource.search(...request)),
  lookup: (...request) => slowly(relatedSource.lookup(...request)),
  definition: (...request) => slowly(relatedSource.definition(...request)),
};
