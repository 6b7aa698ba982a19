import type { Issue } from '@formwork/spec';
import { dottedName, getOwn } from '@formwork/spec/internal';
import type { FieldIssue } from '../widget.ts';
import { checkDraft, checkDraftAsync, type Outcome } from './check-draft.ts';
import { isSame } from './data.ts';
import { type FieldState, NONE } from './field-state.ts';
import { locate } from './locate.ts';
import type { FormStore } from './store.ts';

const PAUSE_BEFORE_ASYNC_MS = 300;

const VALID: Outcome = { ok: true, value: undefined, warnings: [] };

/** Checks parts of the form, and hands each issue to the field that shows it. */
export class Checker {
  readonly #store: FormStore;
  readonly #waiting = new Map<FieldState, AbortController>();

  constructor(store: FormStore) {
    this.#store = store;
  }

  /** An adapter judges only the whole record. */
  #unitOf(state: FieldState): FieldState {
    return this.#store.spec.adapter ? this.#store.root : state;
  }

  #hasLateCheck({ field, path }: FieldState): boolean {
    const { asyncChecks } = this.#store.settings;
    if (field.kind !== 'value') return false;
    return field.fieldType.checkAsync !== undefined || Boolean(asyncChecks && getOwn(asyncChecks, dottedName(path)));
  }

  /** Checks one field and all within it. Checks that wait follow once the typing pauses. */
  check(state: FieldState): void {
    const unit = this.#unitOf(state);
    const outcome = checkDraft(this.#store, unit);
    this.#waiting.get(state)?.abort();
    const isAnswered = unit === state ? outcome.ok && outcome.value !== undefined : true;
    if (isAnswered && state.live && this.#hasLateCheck(state)) {
      this.#checkLater(state);
      // Its last verdict stays up meanwhile, rather than flicker with every key.
      if (state.issues.length > 0 && state.hasLateIssues) return;
    }
    state.hasLateIssues = false;
    this.show(unit, outcome, state);
  }

  #checkLater(state: FieldState): void {
    const request = new AbortController();
    const { signal } = request;
    const unit = this.#unitOf(state);
    this.#waiting.set(state, request);
    const run = async (): Promise<void> => {
      // A check that cannot be made now is made again on submit.
      const outcome = await checkDraftAsync(this.#store, unit, signal).catch((error: unknown) => {
        if (!signal.aborted) console.error(error);
      });
      if (signal.aborted) return;
      this.#waiting.delete(state);
      if (outcome) this.show(unit, outcome);
      else this.show(state, VALID);
    };
    const timer = setTimeout(() => void run(), PAUSE_BEFORE_ASYNC_MS);
    signal.addEventListener('abort', () => clearTimeout(timer));
  }

  /** Makes every check of a field, and shows what they find from now on. Nothing, if the form changed meanwhile. */
  async checkFully(state: FieldState): Promise<Outcome | undefined> {
    const { values } = this.#store;
    const { version } = values;
    this.cancel();
    const outcome = await checkDraftAsync(this.#store, state).catch((error: unknown) => {
      // What a slow check found earlier was about another value.
      this.show(state, checkDraft(this.#store, state));
      throw error;
    });
    if (version !== values.version) return undefined;
    state.walk((part) => (part.live = !part.hidden));
    this.show(state, outcome);
    return outcome;
  }

  cancel(): void {
    for (const request of this.#waiting.values()) request.abort();
    this.#waiting.clear();
  }

  /** Sorts issues by field, with their paths made to start there. */
  sort(issues: readonly Issue[], within: FieldState): Map<FieldState, FieldIssue[]> {
    const depth = within.path.length;
    const sorted = new Map<FieldState, FieldIssue[]>();
    for (const issue of issues) {
      const [state, path] = locate(within, issue.path.slice(depth));
      const placed = sorted.get(state) ?? [];
      placed.push({ ...issue, path });
      sorted.set(state, placed);
    }
    return sorted;
  }

  /** `cause` is the field that changed, where the outcome is of the quick checks alone. */
  show(within: FieldState, outcome: Outcome, cause?: FieldState): void {
    const issues = this.sort(outcome.ok ? NONE : outcome.issues, within);
    const warnings = this.sort(outcome.warnings, within);
    let hasChanged = false;
    within.walk((state) => {
      if (!state.live) return;
      const found = issues.get(state) ?? NONE;
      const warned = warnings.get(state) ?? NONE;
      // The quick checks cannot lift what a slow one found in some other field.
      if (cause && state.hasLateIssues && !issues.has(state)) return;
      state.hasLateIssues = !cause && found.length > 0 && this.#hasLateCheck(state);
      if (isSame(found, state.issues) && isSame(warned, state.warnings)) return;
      state.issues = found;
      state.warnings = warned;
      state.notify();
      hasChanged = true;
    });
    if (hasChanged) this.#store.issues.notify();
  }
}
