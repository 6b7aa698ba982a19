// A draft lists what was entered, field by field, so it can be laid over a definition that has changed.
import { isArray, isRecord } from '../json/value.ts';
import type { Path } from '../tree.ts';

const VERSION = 1;

export interface DraftEntry {
  path: Path;
  /** The type of the field that it was entered in. */
  type: string;
  /** A field that was cleared has none. */
  value?: unknown;
  /** The names of files that had been picked for it, and had not arrived. */
  unsent?: string[];
  /** For a list or an object: how many rows or fields it shows. */
  count?: number;
  /** For an object in a list: its keys that have no field, such as its id. They must stay with it if it has moved. */
  others?: Record<string, unknown>;
  /** In a list that is saved whole: it has no answer of its own, and follows its `defaultFrom`. */
  follows?: true;
}

export interface Draft {
  step: number;
  entries: DraftEntry[];
}

/** Reads what a form has put in its `draftStorage`. It gives nothing for text that is damaged or of a later version. */
export function parseDraft(text: string | null): Draft | undefined {
  try {
    const saved: unknown = JSON.parse(text ?? '');
    if (!isRecord(saved) || saved.version !== VERSION || !isArray(saved.entries)) return undefined;
    const entries = saved.entries.filter((entry): entry is DraftEntry => isRecord(entry) && isArray(entry.path));
    return { step: Number(saved.step) || 0, entries };
  } catch {
    return undefined;
  }
}

export const printDraft = ({ step, entries }: Draft): string => JSON.stringify({ version: VERSION, step, entries });
