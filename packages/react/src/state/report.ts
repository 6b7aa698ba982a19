import type { Issue } from '@formwork/spec';
import { isArray } from '@formwork/spec/internal';
import { sortIssues } from './checker.ts';
import { NONE } from './field-state.ts';
import type { FormStore } from './store.ts';

/** An issue from the host or its server. Without a path, it goes to the summary. */
export type ReportedIssue = Pick<Issue, 'message'> & Partial<Issue>;

export function issuesIn(answer: unknown): Issue[] {
  const issues = typeof answer === 'object' && answer !== null && 'issues' in answer ? answer.issues : undefined;
  if (!isArray(issues)) return [];
  return (issues as ReportedIssue[]).map(({ path = [], code = 'reported', message }) => ({
    path: isArray(path) ? path : String(path).split('.'),
    code,
    message,
  }));
}

/** Shows issues that came from outside, in place of the last such. One for a hidden field goes to the summary. */
export function report(store: FormStore, issues: readonly Issue[]): void {
  const { root, spec, settings } = store;
  const adapted =
    issues.length > 0 ? spec.adapter?.fromFields(store.getAnswers(), settings.translator, store.loaded) : undefined;
  const sorted = sortIssues(
    adapted ? issues.map((issue) => ({ ...issue, path: adapted.placeOf(issue.path) })) : issues,
    root,
  );
  for (const [state, placed] of sorted) {
    if (!state.isHidden) continue;
    sorted.delete(state);
    sorted.set(root, [...(sorted.get(root) ?? []), ...placed]);
  }
  root.walk((state) => state.setIssues('external', sorted.get(state) ?? NONE));
  store.tellOfIssues();
}
