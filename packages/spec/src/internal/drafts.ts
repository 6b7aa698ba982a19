// What a form's drafts need. They load on demand, and from `internal.ts` esbuild would load this with every form.
export { type DraftEntry, parseDraft, printDraft } from '../inspect/draft.ts';
export { isSensitive } from '../inspect/secrets.ts';
