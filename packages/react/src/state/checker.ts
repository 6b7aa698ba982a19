import type { DataField, Issue } from '@formwork/spec';
import { dottedName, getOwn } from '@formwork/spec/internal';
import type { FieldIssue } from '../widget.ts';
import { hasAnswer } from './answers.ts';
import { type CheckedStore, checkValues, checkValuesAsync, type Outcome } from './check-values.ts';
import { type FieldState, NONE } from './field-state.ts';
import { locate } from './locate.ts';
import type { Observable } from './observable.ts';
import type { PendingWork } from './pending-work.ts';

const PAUSE_BEFORE_ASYNC_MS = 300;

interface Store extends CheckedStore {
  readonly root: FieldState;
  readonly values: Observable;
  readonly pending: PendingWork;
  readonly checksWhenLeft: boolean;
  tellOfIssues(): void;
}

export type IssuesByField = Map<FieldState, FieldIssue[]>;

/** Sorts issues by field, with their paths made to start there. */
export function sortIssues(issues: readonly Issue[], within: FieldState): IssuesByField {
  const depth = within.path.length;
  const sorted: IssuesByField = new Map();
  for (const issue of issues) {
    const [state, path] = locate(within, issue.path.slice(depth));
    const placed = sorted.get(state) ?? [];
    placed.push({ ...issue, path });
    sorted.set(state, placed);
  }
  return sorted;
}

const issuesOf = (outcome: Outcome): readonly Issue[] => (outcome.ok ? NONE : outcome.issues);

/** An issue that is showing is kept up to date, even where a new one would not show yet. */
export const isWatched = (state: FieldState): boolean => state.showsErrors || state.hasIssuesFrom('check');

/** Checks parts of the form, and hands each issue to the field that shows it. */
export class Checker {
  readonly #store: Store;
  readonly #waiting = new Map<FieldState, AbortController>();
  #whole: { version: number; issues: IssuesByField } | undefined;

  constructor(store: Store) {
    this.#store = store;
  }

  /** An adapter checks only the whole record. */
  #unitOf(state: FieldState): FieldState {
    return this.#store.spec.adapter ? this.#store.root : state;
  }

  #hasAsyncCheck(state: FieldState): boolean {
    const { asyncChecks } = this.#store.settings;
    const { field } = state;
    if (field.kind !== 'value') return false;
    return (
      this.#store.spec.adapter?.waits === true ||
      field.fieldType.checkAsync !== undefined ||
      Boolean(asyncChecks && getOwn(asyncChecks, dottedName(state.path)))
    );
  }

  /** What the quick checks find in the whole form, shown or not. */
  get quickIssues(): IssuesByField {
    const { root, values } = this.#store;
    if (this.#whole?.version !== values.version)
      this.#whole = { version: values.version, issues: sortIssues(issuesOf(checkValues(this.#store, root)), root) };
    return this.#whole.issues;
  }

  /** What all the checks find in the whole form. It shows none of it. */
  async findAllIssues(): Promise<IssuesByField> {
    const { root } = this.#store;
    return sortIssues(issuesOf(await checkValuesAsync(this.#store, root)), root);
  }

  /** Checks one field and all within it. Checks that wait follow once the typing pauses. */
  check(state: FieldState): void {
    const unit = this.#unitOf(state);
    const outcome = checkValues(this.#store, unit);
    const isAnswered = unit !== state || (outcome.ok && outcome.value !== undefined);
    this.#stopWaiting(state);
    // Until the next verdict the last one stays up, rather than flicker with every key.
    if (isAnswered && state.showsErrors && this.#hasAsyncCheck(state)) this.#checkLater(state);
    else state.setIssues('async', NONE);
    this.#show(unit, outcome);
  }

  #stopWaiting(state: FieldState): void {
    this.#waiting.get(state)?.abort();
    this.#waiting.delete(state);
    state.setChecking(false);
  }

  #checkLater(state: FieldState): void {
    const request = new AbortController();
    const { signal } = request;
    const unit = this.#unitOf(state);
    this.#waiting.set(state, request);
    const run = async (): Promise<void> => {
      if (state.isRemoved) return;
      state.setChecking(true);
      const { path } = unit;
      // A check that cannot be made now is made again on submit.
      const outcome = await checkValuesAsync(this.#store, unit, signal).catch((error: unknown) => {
        if (!signal.aborted) console.error(error);
      });
      if (signal.aborted || state.isRemoved) return;
      // Its row has moved, and with it the paths and labels of its issues.
      if (String(path) !== String(unit.path)) return run();
      this.#stopWaiting(state);
      if (outcome) this.#show(unit, outcome, 'all');
      else state.setIssues('async', NONE);
      this.#store.tellOfIssues();
    };
    const timer = setTimeout(() => void run(), PAUSE_BEFORE_ASYNC_MS);
    signal.addEventListener('abort', () => clearTimeout(timer));
  }

  /** Waits for what its widgets are doing, makes every check of a field, and shows all that they find. */
  async checkFully(state: FieldState): Promise<Outcome> {
    const store = this.#store;
    const { values, pending } = store;
    if (!pending.isIdle) await pending.finish((busy) => busy === state || busy.ancestors.includes(state));
    const { version } = values;
    this.cancel();
    const outcome = await checkValuesAsync(store, state).catch((error: unknown) => {
      // What a slow check found earlier was about another value.
      this.#show(state, checkValues(store, state), 'all');
      store.tellOfIssues();
      throw error;
    });
    // What was typed while the checks were out has not been checked.
    if (version !== values.version) return this.checkFully(state);
    if (store.checksWhenLeft) state.walk((part) => part.showErrors());
    this.#show(state, outcome, 'all', true);
    store.tellOfIssues();
    return outcome;
  }

  cancel(): void {
    for (const state of this.#waiting.keys()) this.#stopWaiting(state);
  }

  /** The quick checks cannot lift what a slow one found, so `checks` says which were made. */
  #show(within: FieldState, outcome: Outcome, checks: 'quick' | 'all' = 'quick', showsAll = false): void {
    const issues = sortIssues(issuesOf(outcome), within);
    const warnings = sortIssues(outcome.warnings, within);
    let quick: IssuesByField | undefined;
    const isSlowIssue = (state: FieldState): boolean =>
      this.#hasAsyncCheck(state) &&
      hasAnswer(state.field as DataField, state.rawValue, true) &&
      !(quick ??= sortIssues(issuesOf(checkValues(this.#store, within)), within)).has(state);
    within.walk((state) => {
      if (state.isHidden) return;
      const isShown = showsAll || isWatched(state);
      if (isShown || (state.isTouched && state.isEdited)) state.setWarnings(warnings.get(state) ?? NONE);
      if (!isShown) return;
      const found = issues.get(state) ?? NONE;
      const isSlow = checks === 'all' && found.length > 0 && isSlowIssue(state);
      state.setIssues('check', isSlow ? NONE : found);
      if (checks === 'all') state.setIssues('async', isSlow ? found : NONE);
    });
  }
}
