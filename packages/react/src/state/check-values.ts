import type {
  DataField,
  FileStore,
  FormSpec,
  Issue,
  Json,
  Result,
  Translator,
  ValidateAsyncOptions,
} from '@formwork/spec';
import { validate } from '@formwork/spec';
import {
  type AdaptedRecord,
  checkAdaptedAsync,
  type FieldAt,
  fieldMessage,
  plainLabel,
  validateField,
  validateFieldAsync,
} from '@formwork/spec/internal';
import type { FieldIssue } from '../widget.ts';
import { toAnswer, type Unreadable } from './answers.ts';
import type { FieldState } from './field-state.ts';
import type { LoadedRecord } from './loaded-record.ts';
import { locate } from './locate.ts';
import { formName } from './names.ts';
import type { Reactions } from './reactions.ts';

/** What may change from one render to the next without disturbing the form. */
export interface Settings extends Pick<ValidateAsyncOptions, 'source' | 'asyncChecks' | 'clock'> {
  translator: Translator;
  files?: FileStore | undefined;
}

/** As much of a store as a check reads. */
export interface CheckedStore {
  readonly spec: FormSpec;
  readonly settings: Settings;
  readonly reactions: Reactions | undefined;
  readonly loaded: LoadedRecord | undefined;
  read(state: FieldState): unknown;
  readWithRules(state: FieldState): unknown;
}

export type Outcome = Result<Json | undefined>;

function issuesOf(unreadable: Unreadable[], { settings, reactions }: CheckedStore, within: FieldState): FieldIssue[] {
  return unreadable.flatMap(({ field, path, problems }) => {
    const [state] = locate(within, path.slice(within.path.length));
    const translator = reactions?.rules.translatorAt(state, settings.translator) ?? settings.translator;
    const row = path.at(-1);
    const name = plainLabel(field, translator);
    const label = typeof row === 'number' ? translator.message('row_label', { label: name, number: row + 1 }) : name;
    return problems.map(({ code, params, at = [], inline }): FieldIssue => {
      return {
        path: [...path, ...at],
        code,
        message: fieldMessage(field, translator, code, { label, ...params }),
        ...(inline && { inline }),
      };
    });
  });
}

/** A check that is about to be made, and how to turn its result into the form's. */
interface Prepared {
  spec: FormSpec;
  at: FieldAt;
  input: unknown;
  options: ValidateAsyncOptions;
  finish(this: void, result: Result<unknown>): Outcome;
}

function prepare(store: CheckedStore, state: FieldState): Prepared {
  const { spec, settings, reactions, loaded } = store;
  const at: FieldAt = {
    field: state.field as DataField,
    path: state.path,
    logic: reactions && { site: state, rules: reactions.rules },
  };
  reactions?.rules.refill();
  const unreadable: Unreadable[] = [];
  const entered = toAnswer(at.field, store.readWithRules(state), [...at.path], unreadable);
  const answer = spec.adapter || !loaded ? entered : loaded.withBlankRows(state, entered);
  const adapted: AdaptedRecord | undefined = spec.adapter?.fromFields(answer, settings.translator, loaded);

  function finish(result: Result<unknown>): Outcome {
    const own = [...issuesOf(unreadable, store, state), ...(adapted?.issues ?? [])];
    if (own.length === 0 && result.ok && loaded && !adapted && !state.parent)
      return { ...result, value: loaded.layOver(result.value, store.read(state)) as Json };
    if (own.length === 0 && (result.ok || !adapted)) return result as Outcome;
    const found = result.ok ? [] : result.issues;
    const placed = adapted ? found.map((issue): Issue => ({ ...issue, path: adapted.placeOf(issue.path) })) : found;
    // Where an entry could not be read, those words replace the type's.
    const replaced = new Set([...unreadable, ...own].map(({ path }) => formName(path)));
    return {
      ok: false,
      issues: [...placed.filter(({ path }) => !replaced.has(formName(path))), ...own],
      warnings: result.warnings,
    };
  }
  return {
    spec,
    at,
    input: adapted ? adapted.record : answer,
    options: { ...settings, blankIsMissing: answer === entered },
    finish,
  };
}

/** Checks a field and all within it. A spec with an adapter can only be checked from its root. */
export function checkValues(store: CheckedStore, state: FieldState): Outcome {
  const { spec, at, input, options, finish } = prepare(store, state);
  return finish(
    spec.adapter ? validate(spec, input, { ...options, isPreview: true }) : validateField(spec, at, input, options),
  );
}

export async function checkValuesAsync(store: CheckedStore, state: FieldState, signal?: AbortSignal): Promise<Outcome> {
  const { spec, at, input, options, finish } = prepare(store, state);
  options.signal = signal;
  return finish(
    await (spec.adapter
      ? checkAdaptedAsync(spec, spec.adapter, input, options)
      : validateFieldAsync(spec, at, input, options)),
  );
}
