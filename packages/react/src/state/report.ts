import type { Issue } from '@formwork/spec';
import { isArray } from '@formwork/spec/internal';
import { sortIssues } from './checker.ts';
import { isSame, own } from './data.ts';
import { NONE } from './field-state.ts';
import type { FormStore } from './store.ts';

/** An issue from the host or its server. Without a path, it goes to the summary. */
export type ReportedIssue = Pick<Issue, 'message'> & Partial<Issue>;

const wordsOf = (issue: unknown): unknown =>
  typeof issue === 'string' ? issue : (issue as { message?: unknown } | null)?.message;

/** `sent` tells a refusal from a saved record that has a list of that name. */
export function issuesIn(answer: unknown, sent?: unknown): Issue[] {
  const issues = typeof answer === 'object' && answer !== null && 'issues' in answer ? answer.issues : undefined;
  if (!isArray(issues)) return [];
  const entered = own(sent, 'issues');
  if (isArray(entered) && isSame(entered.map(wordsOf), issues.map(wordsOf))) return [];
  const isRecord = Object.keys(answer as object).some(
    (key) => key === 'id' || (key !== 'issues' && own(sent, key) !== undefined),
  );
  const isPlaced = issues.some((issue) => own(issue, 'path') ?? own(issue, 'code'));
  if (sent && isRecord && !isPlaced && (isArray(entered) || !issues.some(wordsOf))) return [];
  return issues.map((issue) => {
    const {
      path = [],
      code = 'reported',
      message,
    } = (typeof issue === 'string' ? { message: issue } : issue) as ReportedIssue;
    return { path: isArray(path) ? path : String(path).split('.'), code, message };
  });
}

/** Shows issues that came from outside, in place of the last such. One for a hidden field goes to the summary. */
export function report(store: FormStore, issues: readonly Issue[]): void {
  const { root, spec, settings } = store;
  const adapted =
    issues.length > 0 ? spec.adapter?.fromFields(store.getAnswers(), settings.translator, store.loaded) : undefined;
  const placed = issues.map(({ path, code, message }) => ({
    path: adapted?.placeOf(path) ?? path,
    code,
    message: message || settings.translator.message('submit_failed'),
  }));
  const sorted = sortIssues(placed, root);
  for (const [state, ofState] of sorted) {
    if (!state.isHidden) continue;
    sorted.delete(state);
    sorted.set(root, [...(sorted.get(root) ?? []), ...ofState]);
  }
  root.walk((state) => state.setIssues('external', sorted.get(state) ?? NONE));
  store.tellOfIssues();
}
