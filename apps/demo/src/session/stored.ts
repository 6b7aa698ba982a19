// What the demo keeps in this browser. Storage may be blocked or full, so nothing here throws.
const PREFIX = 'formwork-demo:';

function attempt<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export const readStored = (key: string): string | undefined =>
  attempt(() => localStorage.getItem(PREFIX + key)) ?? undefined;

/** Says whether it was kept. */
export const store = (key: string, text: string): boolean =>
  attempt(() => (localStorage.setItem(PREFIX + key, text), true)) ?? false;

export const forget = (key: string): void => attempt(() => localStorage.removeItem(PREFIX + key));

export function storedKeys(start: string): string[] {
  const keys = attempt(() => Object.keys(localStorage)) ?? [];
  return keys.filter((key) => key.startsWith(PREFIX + start)).map((key) => key.slice(PREFIX.length));
}

/** Nothing, if it is absent or damaged. */
export const readStoredJson = (key: string): unknown => attempt((): unknown => JSON.parse(readStored(key) ?? ''));

/** Whether a text occurs in anything that this site has stored, Formwork's drafts included. */
export const isInStorage = (text: string): boolean =>
  attempt(() => Object.values<string>(localStorage).some((value) => value.includes(text))) ?? false;
