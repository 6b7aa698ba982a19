import type { Issue } from '@formwork/spec';
import { holdsData } from '@formwork/spec/internal';
import { type FieldError, type FieldErrors, get, type UseFormReturn } from 'react-hook-form';
import type { FieldState } from '../state/field-state.ts';
import { formName } from '../state/names.ts';
import { report } from '../state/report.ts';
import type { FormStore } from '../state/store.ts';
import { ERROR_TYPE } from './resolver.ts';

/** What the host's `setError`, or its own resolver, says of these fields. */
function hostIssues(store: FormStore, errors: FieldErrors | undefined): Issue[] {
  const issues: Issue[] = [];
  store.root.walk(({ field, path }) => {
    const error =
      holdsData(field) && path.length > 0 ? (get(errors, formName(path)) as FieldError | undefined) : undefined;
    if (typeof error?.message === 'string' && error.type !== ERROR_TYPE)
      issues.push({ path, code: 'reported', message: error.message });
  });
  return issues;
}

/** Shows the fields' issues when the host submits, and hides them when it resets. */
export function followHost(
  form: UseFormReturn,
  name: string | undefined,
  store: FormStore,
  onInvalid: (first: FieldState) => void,
): () => void {
  let submitCount = 0;

  async function showIssues(): Promise<void> {
    if ((await store.checker.checkFully(store.root))?.ok !== false) return;
    let first: FieldState | undefined;
    store.root.walk((state) => (first ??= state.issues.length > 0 ? state : undefined));
    if (first) onInvalid(first);
  }

  return form.subscribe({
    formState: { errors: true },
    callback({ errors, submitCount: count = submitCount }) {
      const hasFailed = Object.keys(errors ?? {}).length > 0;
      if (count < submitCount) store.forgetIssues();
      // The resolver has made these checks already, and has told the host if one could not be made.
      else if (count > submitCount && hasFailed) showIssues().catch(() => {});
      submitCount = count;
      report(store, hostIssues(store, name ? (get(errors, name) as FieldErrors | undefined) : errors));
    },
  });
}
