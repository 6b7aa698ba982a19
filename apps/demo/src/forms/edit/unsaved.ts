// An edit that is not saved yet outlasts a reload, with the version that it started from.
import type { Versioned } from '@formwork/client';
import { forget, readStored, store } from '../../session/stored.ts';

export interface Edit {
  base: Versioned<unknown>;
  text: string;
}

const VERSION = 1;

/** Storage may be blocked, and another tab may write over it. */
const ours = new Map<string, string>();

const keyOf = (model: string): string => `edit:${model}`;

export function readUnsaved(model: string): Edit | undefined {
  const stored = ours.get(model) ?? readStored(keyOf(model));
  try {
    const { version, base, text } = JSON.parse(stored ?? '') as Edit & { version: unknown };
    if (version !== VERSION || typeof text !== 'string' || typeof base.etag !== 'string') return undefined;
    ours.set(model, stored ?? '');
    return { base, text };
  } catch {
    return undefined;
  }
}

export function keepUnsaved(model: string, edit: Edit): void {
  const text = JSON.stringify({ version: VERSION, ...edit });
  ours.set(model, text);
  store(keyOf(model), text);
}

/** Another tab's edit stays. */
export function forgetUnsaved(model: string): void {
  if (readStored(keyOf(model)) === ours.get(model)) forget(keyOf(model));
  ours.delete(model);
}

// Not in a component: the edit is still at risk after its author has gone to another page of the app.
addEventListener('beforeunload', (event) => {
  if ([...ours].some(([model, text]) => readStored(keyOf(model)) !== text)) event.preventDefault();
});
