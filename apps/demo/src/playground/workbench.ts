// Each example is edited in its own place, so that trying one out never replaces one's own definition.
import { EXAMPLES } from '../../../../examples/index.ts';
import { readStored, store } from '../session/stored.ts';

/** Storage may be blocked. */
const edited = new Map<string, string>();

const placeOf = (example: string | undefined): string => (example ? `definition:${example}` : 'definition');

export const originalOf = (example: string | undefined): string =>
  (Object.entries(EXAMPLES).find(([id]) => id === example)?.[1] ?? EXAMPLES.survey).text;

/** An example as it was left or, without one, one's own definition. It outlasts a reload. */
export const getWork = (example?: string): string =>
  edited.get(placeOf(example)) ?? readStored(placeOf(example)) ?? originalOf(example);

export function setWork(example: string | undefined, text: string): void {
  edited.set(placeOf(example), text);
  store(placeOf(example), text);
}
