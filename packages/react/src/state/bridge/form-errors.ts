// A field's first issue and react-hook-form's error for its name are kept the same, whichever side changes.
import type { Translator } from '@formwork/spec';
import { childOf, holdsData, labelFromName, plainLabel } from '@formwork/spec/internal';
import { type FieldError, type FieldErrors, get, set, type UseFormReturn } from 'react-hook-form';
import type { FieldIssue } from '../../widget.ts';
import { type FieldState, NONE } from '../field-state.ts';
import { escapeName, formName } from '../names.ts';
import type { FormStore } from '../store.ts';
import { keysOf } from './host-values.ts';

/** The type of Formwork's errors, and the name of one that is about the whole form. */
export const ERROR_TYPE = 'formwork';

const ERROR_KEYS = ['type', 'message', 'ref', 'types'];

/** An object with a field called `type` or `message` has no room for an error of its own, but under `root`. */
function errorName({ field, path }: FieldState, prefix: string | undefined): string {
  const name = formName(path, prefix);
  const isTaken = field.kind === 'object' && ERROR_KEYS.some((key) => field.scope.members.has(key));
  return name ? (isTaken ? `${name}.root` : name) : ERROR_TYPE;
}

function asError(node: unknown): FieldError | undefined {
  const error = node as Partial<FieldError> | undefined;
  return typeof error?.type === 'string' || typeof error?.message === 'string' ? (error as FieldError) : undefined;
}

const partOf = (node: unknown, key: string | number): unknown => (node as Record<string, unknown> | undefined)?.[key];

/** Adds an error for each field to `errors`. Give the fields in page order, so that a list comes before its rows. */
export function addErrors(
  errors: FieldErrors,
  root: FieldState,
  issuesOf: (state: FieldState) => readonly FieldIssue[] | undefined,
  prefix?: string,
): FieldErrors {
  root.walk((state) => {
    const message = issuesOf(state)?.[0]?.message;
    if (message === undefined) return;
    const error = { type: ERROR_TYPE, message };
    set(errors, errorName(state, prefix), state.field.kind === 'list' ? Object.assign([], error) : error);
  });
  return errors;
}

/** Writes the issues of `states` to the form. */
export function pushErrors(form: UseFormReturn, states: Iterable<FieldState>, prefix: string | undefined): void {
  for (const state of states) {
    if (state.isRemoved || !holdsData(state.field)) continue;
    const name = errorName(state, prefix);
    const [issue] = state.issues;
    const error = asError(form.getFieldState(name).error);
    if (issue?.message === (error && (error.message ?? ''))) continue;
    if (issue)
      form.setError(name, { type: state.hasIssuesFrom('external') ? issue.code : ERROR_TYPE, message: issue.message });
    // The errors of the fields within it stay.
    else form.clearErrors(state.children.length > 0 ? ERROR_KEYS.map((key) => `${name}.${key}`) : name);
  }
}

function show(store: FormStore, state: FieldState, { type, message }: FieldError): void {
  const { translator } = store.settings;
  const quick = type === ERROR_TYPE ? store.checker.quickIssues.get(state) : undefined;
  const text = message || translator.message('invalid', { label: plainLabel(state.field, translator) });
  state.clearIssues();
  // The quick checks know more than the error says, such as which part is wrong.
  if (quick) state.setIssues('check', quick);
  else state.setIssues(type === ERROR_TYPE ? 'async' : 'external', [{ path: [], code: 'reported', message: text }]);
  if (type === ERROR_TYPE && store.checksWhenLeft) state.showErrors();
}

/** The errors of the host's own inputs, at any depth. */
function hostErrors(node: unknown, name: string, message: Translator['message']): FieldError[] {
  const error = asError(node);
  if (error) return [{ ...error, message: error.message || message('invalid', { label: labelFromName(name) }) }];
  return Object.entries(node ?? {}).flatMap(([key, part]) => hostErrors(part, key, message));
}

/**
 * Shows the form's errors on their fields. Those of hidden fields, and those under `root`, go to the summary. So do
 * those of the host's own inputs, `withHosts`.
 */
export function pullErrors(
  store: FormStore,
  errors: FieldErrors,
  prefix: string | undefined,
  withHosts: boolean,
): void {
  const { root } = store;
  const unplaced: (FieldError | undefined)[] = [];

  function visit(state: FieldState, node: unknown): void {
    const { field } = state;
    if (field.kind === 'list') for (const row of state.children) visit(row, partOf(node, row.index));
    if (field.kind === 'object' && state.children.length > 0)
      for (const name of field.scope.members.keys())
        visit(childOf(state, name) as FieldState, node && partOf(node, escapeName(name)));
    if (state === root) return;
    const error = asError(node) ?? asError(partOf(node, 'root'));
    if (state.isHidden) unplaced.push(error?.type === ERROR_TYPE ? undefined : error);
    else if (!error) state.clearIssues();
    else if (error.message !== state.issues[0]?.message) show(store, state, error);
  }
  visit(root, prefix ? get(errors, prefix) : errors);
  const taken = new Set(withHosts ? ['root', ERROR_TYPE, ...keysOf(store.spec)] : []);
  for (const [name, node] of withHosts ? Object.entries(errors) : [])
    if (!taken.has(name)) unplaced.push(...hostErrors(node, name, store.settings.translator.message));

  const general: unknown[] = [get(errors, errorName(root, prefix)), errors.root, ...Object.values(errors.root ?? {})];
  const messages = [...general.map(asError), ...unplaced].flatMap((error) => error?.message || []);
  if (messages.length === 0) return root.clearIssues();
  const known = root.issues.some(({ message }) => message === messages[0]) ? root.issues : NONE;
  const added = messages.filter((message) => !known.some((issue) => issue.message === message));
  if (added.length === 0) return;
  root.clearIssues();
  root.setIssues('external', [...known, ...added.map((message) => ({ path: [], code: 'reported', message }))]);
}
