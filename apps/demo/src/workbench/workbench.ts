// Each template and each new form is edited in its own place, so that opening one never replaces another.
import { EXAMPLES } from '../../../../examples/index.ts';
import { readStored, store, storedKeys } from '../session/stored.ts';

/** A bare list could have no title or steps. */
const BLANK = '{\n  "fields": []\n}\n';

/** Storage may be blocked. */
const edited = new Map<string, string>();

const placeOf = (example: string | undefined): string => (example ? `definition:${example}` : 'definition');

/** New forms are `blank`, `blank2` and so on. */
export const isNewForm = (example: string | undefined): boolean => /^blank\d*$/.test(example ?? '');

export const originalOf = (example: string | undefined): string =>
  isNewForm(example) ? BLANK : (Object.entries(EXAMPLES).find(([id]) => id === example)?.[1] ?? EXAMPLES.survey).text;

/** An example as it was left or, without one, one's own definition. It outlasts a reload. */
export const getWork = (example?: string): string =>
  edited.get(placeOf(example)) ?? readStored(placeOf(example)) ?? originalOf(example);

export const isEdited = (example: string | undefined): boolean => getWork(example) !== originalOf(example);

export function setWork(example: string | undefined, text: string): void {
  edited.set(placeOf(example), text);
  store(placeOf(example), text);
}

/** Storage is blocked or full, or another tab has since written there. */
export const hasUnstoredWork = (): boolean => [...edited].some(([place, text]) => readStored(place) !== text);

/** The first page's form if that was edited, and each new form that has something in it. */
export function ownForms(): (string | undefined)[] {
  const places = new Set([...storedKeys('definition:'), ...edited.keys()]);
  const newForms = [...places].map((place) => place.slice('definition:'.length)).filter(isNewForm);
  return [undefined, ...newForms.toSorted((a, b) => a.localeCompare(b, 'en', { numeric: true }))].filter(isEdited);
}

export function nextNewForm(): string {
  let example = 'blank';
  for (let number = 2; isEdited(example); number++) example = `blank${number}`;
  return example;
}
