import type { UseFormReturn } from 'react-hook-form';
import { isPlain, isSame, type Values } from '../data.ts';

const KEEP_EVERYTHING = {
  keepValues: true,
  // This one also keeps the fields registered.
  keepDirtyValues: true,
  keepErrors: true,
  keepDirty: true,
  keepTouched: true,
  keepIsSubmitted: true,
  keepIsSubmitSuccessful: true,
  keepSubmitCount: true,
};

/** `formState.defaultValues` lags by a render, and several `<Fields>` may each add theirs within one. */
const known = new WeakMap<object, { rendered: unknown; latest: Values }>();

/** `rendered` is `formState.defaultValues`, as the last render had it. */
export function readDefaults(form: UseFormReturn, rendered: unknown): Values {
  const entry = known.get(form.control);
  if (entry && entry.rendered === rendered) return entry.latest;
  const latest = (rendered ?? {}) as Values;
  known.set(form.control, { rendered, latest });
  return latest;
}

/** Notes defaults that the form has just been given. */
export function noteDefaults(form: UseFormReturn, latest: Values): void {
  known.set(form.control, { rendered: known.get(form.control)?.rendered, latest });
}

export const latestDefaults = (form: UseFormReturn): Values => known.get(form.control)?.latest ?? {};

function without(values: Values, [key = '', ...rest]: string[]): Values {
  const { [key]: part, ...others } = values;
  return rest.length === 0 ? others : isPlain(part) ? { ...others, [key]: without(part, rest) } : values;
}

/** Notes that names have been unregistered, which takes their defaults too. */
export function forgetDefaults(form: UseFormReturn, names: readonly string[]): void {
  noteDefaults(
    form,
    names.reduce((rest, name) => without(rest, name.split('.')), latestDefaults(form)),
  );
}

/** Changes what `isDirty` compares with and what `reset()` goes back to, and nothing else. */
export function writeDefaults(form: UseFormReturn, defaults: Values): void {
  if (isSame(defaults, latestDefaults(form))) return;
  noteDefaults(form, defaults);
  // Older versions lack it.
  if (typeof form.resetDefaultValues === 'function') form.resetDefaultValues(defaults);
  else form.reset(defaults, KEEP_EVERYTHING);
}
