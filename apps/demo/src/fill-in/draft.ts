// The form's draft, with notes beside it: which definition it was written against, and what a change to that cost.
import type { DraftStorage } from '@formwork/react';
import type { FileStore, FormSpec, Translator } from '@formwork/spec';
import { type Draft as SavedDraft, parseDraft, printDraft } from '@formwork/spec/inspect';
import { toSpec } from '../definitions.ts';
import { forget, readStoredJson, store, storedKeys } from '../session/stored.ts';
import { createFileStore } from './files/file-store.ts';
import { fileIdsIn } from './files/file-values.ts';
import { findAnswer, releaseFiles } from './outbox/outbox.ts';
import { isObject, isSameJson, type PathValue } from './paths.ts';
import { refit, type StrandedAnswer } from './refit.ts';

interface Notes {
  definition?: unknown;
  /** Set once the form has changed under this draft. */
  stranded?: StrandedAnswer[] | undefined;
}

const NOTES = 'draft-notes:';

/** Corrections to a refused answer have a draft of their own. */
export const draftKeyOf = (model: string, returnedKey?: string): string =>
  returnedKey === undefined ? model : `${model}:${returnedKey}`;

export class Draft implements DraftStorage {
  readonly key: string;
  readonly files: FileStore;
  readonly #place: string;
  readonly #fileIds = new Set<string>();
  readonly #listeners = new Set<() => void>();
  #definition: unknown;
  #stranded: StrandedAnswer[] | undefined;
  /** The draft, while the storage refuses it or it is set aside. */
  #unsaved: string | undefined;
  #isSetAside = false;

  constructor(model: string, returnedKey?: string) {
    this.key = draftKeyOf(model, returnedKey);
    this.#place = `formwork:draft:${this.key}`;
    this.files = createFileStore(model, (id) => this.#fileIds.add(id));
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Nothing, unless the form has changed. */
  readonly getStranded = (): StrandedAnswer[] | undefined => this.#stranded;

  #setStranded(stranded: StrandedAnswer[] | undefined): void {
    this.#stranded = stranded;
    for (const listener of this.#listeners) listener();
  }

  #read(): SavedDraft | undefined {
    try {
      return parseDraft(this.getItem());
    } catch {
      // The storage is blocked.
      return undefined;
    }
  }

  get hasAnswers(): boolean {
    return Boolean(this.#read()?.entries.length);
  }

  getItem(): string | null {
    return this.#unsaved ?? localStorage.getItem(this.#place);
  }

  setItem(_key: string, text: string): void {
    this.#unsaved = text;
    if (this.#isSetAside) return;
    localStorage.setItem(this.#place, text);
    this.#unsaved = undefined;
    store(NOTES + this.key, JSON.stringify({ definition: this.#definition, stranded: this.#stranded } satisfies Notes));
  }

  /** As `setItem`, where a storage that is full or blocked is for the form to report. */
  #trySave(text: string): void {
    try {
      this.setItem(this.#place, text);
    } catch {
      // It is kept in `#unsaved`.
    }
  }

  #unstore(): void {
    forget(NOTES + this.key);
    try {
      localStorage.removeItem(this.#place);
    } catch {
      // A storage that is blocked holds nothing.
    }
  }

  removeItem(): void {
    const ids = [...this.#fileIds, ...fileIdsIn(this.#read()?.entries)];
    this.#unsaved = undefined;
    this.#fileIds.clear();
    this.#unstore();
    this.#setStranded(undefined);
    void releaseFiles(ids);
  }

  /** For while the outbox has the answer. Were the draft there too after a reload, it would be sent a second time. */
  setAside(): void {
    const saved = this.#read();
    this.#unsaved = saved && printDraft(saved);
    this.#isSetAside = true;
    this.#unstore();
  }

  takeBack(): void {
    this.#isSetAside = false;
    if (this.#unsaved !== undefined) this.#trySave(this.#unsaved);
  }

  /** Fits the draft to a definition, before the form restores it. Gives the entries that it changed. */
  adopt(definition: unknown, spec: FormSpec, translator: Translator): PathValue[] {
    if (isSameJson(definition, this.#definition)) return [];
    const saved = this.#read();
    const stored = saved && readStoredJson(NOTES + this.key);
    const notes: Notes = isObject(stored) ? stored : {};
    const before = this.#definition ?? notes.definition;
    const earlier = notes.stranded ?? this.#stranded;
    this.#definition = definition;
    for (const id of fileIdsIn(saved?.entries)) this.#fileIds.add(id);
    if (isSameJson(before, definition)) return (this.#setStranded(earlier), []);

    const given = saved?.entries ?? [];
    const { entries, stranded } = refit(given, before ? toSpec(before) : undefined, spec, translator);
    if (before || stranded.length > 0) this.#setStranded([...(earlier ?? []), ...stranded]);
    if (saved) this.#trySave(printDraft({ ...saved, entries }));
    return entries.filter((entry, at) => entry !== given[at]);
  }
}

/** Removes the drafts of corrections whose answer has been sent or deleted, and with them their files. */
export function removeOrphanedDrafts(model: string): void {
  const start = NOTES + draftKeyOf(model, '');
  for (const key of storedKeys(start).map((place) => place.slice(start.length)))
    if (/^\d+(?:-\d+)+$/.test(key) && !findAnswer({ model, key })) new Draft(model, key).removeItem();
}
