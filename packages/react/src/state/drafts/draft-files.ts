import type { DraftEntry } from '@formwork/spec/internal/drafts';
import type { FileStore } from '@formwork/spec';
import { fileRulesOf, isArray, isRecord } from '@formwork/spec/internal';
import type { FieldState } from '../field-state.ts';
import { troublesIn, uploadingIn, valuesIn, writeFiles } from '../files/field-files.ts';
import { type HeldFile, identityOf, readFile, statusOf, toHeldFile } from '../files/held-file.ts';
import type { FormStore } from '../store.ts';

function inlineLength(value: unknown): number {
  if (isArray(value)) return value.reduce<number>((sum, one) => sum + inlineLength(one), 0);
  const url = isRecord(value) ? value.url : value;
  return typeof url === 'string' && /^data:[^,]*;base64,/.test(url) ? url.length : 0;
}

/** The entries, and then the same with ever fewer `data:` URLs, the largest going first. */
export function withFewerFiles(entries: readonly DraftEntry[]): (readonly DraftEntry[])[] {
  const heavy = entries.filter(({ value }) => inlineLength(value) > 0);
  let rest = entries;
  const lighter = heavy
    .toSorted((a, b) => inlineLength(b.value) - inlineLength(a.value))
    // As cleared, or the file that it replaced would come back.
    .map((dropped) => (rest = rest.with(rest.indexOf(dropped), { path: dropped.path, type: dropped.type })));
  return [entries, ...lighter];
}

/** The names of the files that were picked for a field, and are not in its value. */
export function unsentIn(state: FieldState): string[] | undefined {
  const failed = troublesIn(state).filter(({ kind }) => kind === 'failed' || kind === 'lost');
  const names = [...failed, ...(uploadingIn.get(state) ?? []).map(({ file }) => file)].map(({ name }) => name);
  return names.length > 0 ? names : undefined;
}

export function reportUnsent(store: FormStore, state: FieldState, names: readonly unknown[]): void {
  // They go before any file that is picked from now on.
  const lost = names.map((name, index) => ({ kind: 'lost' as const, name: String(name), order: index - names.length }));
  writeFiles(store, state, valuesIn(state), lost);
}

const isGone = (answer: unknown): boolean => statusOf(answer) === 404 || statusOf(answer) === 410;

async function lookFor(file: HeldFile, files: FileStore, until: AbortSignal): Promise<'gone' | 'unreachable' | void> {
  const request = new AbortController();
  const { signal } = request;
  until.addEventListener('abort', () => request.abort(), { signal });
  try {
    const content = await readFile(file, files, signal);
    // Another site may keep its answer from scripts, and still show the file.
    if (typeof content === 'string' && isGone(await fetch(content, { signal }).catch(() => {}))) return 'gone';
  } catch (error) {
    return isGone(error) ? 'gone' : 'unreachable';
  } finally {
    request.abort();
  }
}

/** A store may have let a restored draft's files go. Each such file is reported on its field, on any step. */
export function reportGoneFiles(store: FormStore, signal: AbortSignal): void {
  const { files } = store.settings;
  if (!files) return;
  async function check(state: FieldState, file: HeldFile, from: FileStore): Promise<void> {
    const kind = await lookFor(file, from, signal);
    const identity = identityOf(file);
    const values = valuesIn(state);
    if (!kind || signal.aborted || !values.some((value) => identityOf(toHeldFile(value)) === identity)) return;
    writeFiles(store, state, values, [...troublesIn(state), { kind, name: file.name, identity }]);
  }
  store.root.walk((state) => {
    if (state.field.kind !== 'value' || !state.isEdited || !fileRulesOf(state.field)) return;
    for (const file of valuesIn(state).map(toHeldFile)) if (file.stored) void check(state, file, files);
  });
}
