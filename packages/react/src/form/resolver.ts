import type { FormSpec, ValuesOf } from '@formwork/spec';
import {
  type FieldErrors,
  type FieldValues,
  get,
  type Resolver,
  type ResolverOptions,
  type ResolverResult,
  set,
} from 'react-hook-form';
import { addErrors } from '../state/bridge/form-errors.ts';
import { FieldRef } from '../state/bridge/registry.ts';
import { checkValuesAsync } from '../state/check-values.ts';
import { sortIssues } from '../state/checker.ts';
import { isPlain, isSame, type Values, withValueAt } from '../state/data.ts';
import { escapeName, formName } from '../state/names.ts';
import { toRaw } from '../state/raw-value.ts';
import { asFieldValues } from '../state/starting-values.ts';
import { FormStore } from '../state/store.ts';
import type { CommonProps } from './props.ts';
import { toSpec } from './setup/use-spec.ts';
import { translatorOf } from './setup/use-translator.ts';

/** `Values` under a dotted name, or as they are without one. */
type Under<Name, Values> = Name extends `${infer First}.${infer Rest}`
  ? Record<First, Under<Rest, Values>>
  : Name extends string
    ? Record<Name, Values>
    : Values;

export interface FieldsResolverOptions<
  Input extends FieldValues = FieldValues,
  Name extends string | undefined = string | undefined,
  Output = Input,
> extends Pick<CommonProps, 'plugins' | 'locale' | 'messages' | 'source' | 'asyncChecks'> {
  /** The `name` of the `<Fields>`. */
  name?: Name;
  /** Checks the host's own inputs: react-hook-form takes one resolver, and then ignores `register`'s rules. */
  resolver?: Resolver<Input, unknown, Output>;
}

async function readWithModels(
  definition: unknown,
  { plugins = [], source }: Pick<CommonProps, 'plugins' | 'source'>,
): Promise<FormSpec> {
  let spec = toSpec(definition, plugins);
  for (const models = new Map<string, unknown>(); ; spec = toSpec(definition, plugins, models)) {
    const wanted = spec.references.find(({ model, pending }) => pending && !models.has(model))?.model;
    if (wanted === undefined) return spec;
    models.set(wanted, await source?.definition?.(wanted, {}));
  }
}

/** The fields that are being checked, among those on the page. */
function refsIn({ names = [], fields }: ResolverOptions<FieldValues>, prefix: string | undefined): FieldRef[] {
  const refs = Array.from(names, (name) => get(fields, `${name}.ref`) as unknown);
  return refs.filter(
    (ref): ref is FieldRef => ref instanceof FieldRef && ref.prefix === prefix && !ref.store.root.isRemoved,
  );
}

/** Waits for what their widgets are still doing. Gives the name of one whose work failed. */
async function finishWork(refs: readonly FieldRef[]): Promise<string | undefined> {
  for (const { store, state, prefix } of refs.filter((ref) => !ref.store.pending.isIdle)) {
    try {
      await store.pending.finish((busy) => busy === state);
    } catch {
      return formName(state?.path ?? [], prefix);
    }
  }
  return undefined;
}

/** The store on the page that has these same fields. It knows the loaded record, and where its rows have moved. */
function twinOf({ root }: FormSpec, refs: readonly FieldRef[]): FormStore | undefined {
  const namesOf = ({ scope }: FormSpec['root']): string[] => [...scope.members.keys()];
  return [...new Set(refs.map(({ store }) => store))].find((store) => isSame(namesOf(store.spec.root), namesOf(root)));
}

/** A react-hook-form resolver for the values of a `<Form form>` or a `<Fields>`. It makes those clean, and passes the others on. */
export function fieldsResolver<
  const Definition,
  Input extends FieldValues = FieldValues,
  const Name extends string | undefined = undefined,
  Output = Input,
>(
  definition: Definition,
  options: FieldsResolverOptions<Input, Name, Output> = {},
): Resolver<Input, unknown, NoInfer<Output & Under<Name, ValuesOf<Definition>>>> {
  const { name, plugins = [], source, asyncChecks, resolver } = options;
  let reading: Promise<FormSpec> | undefined;

  const resolve: Resolver<Input, unknown, never> = async (values, context, resolverOptions) => {
    const refs = refsIn(resolverOptions as ResolverOptions<FieldValues>, name || undefined);
    const failedName = await finishWork(refs);
    const spec = await (reading ??= readWithModels(definition, options)).catch((error: unknown) => {
      reading = undefined;
      throw error;
    });
    const translator = translatorOf({ ...options, plugins: [...spec.plugins, ...plugins] });
    const given: unknown = name ? get(values, name) : values;
    const rawValues = toRaw(spec.root, isPlain(given) ? asFieldValues(spec, given) : given);
    const store = new FormStore(spec, rawValues, { translator, source, asyncChecks });
    const twin = twinOf(spec, refs);
    store.setLoaded(twin?.loaded?.record, twin?.root);
    const [outcome, host] = await Promise.all([
      checkValuesAsync(store, store.root),
      resolver?.(values, context, resolverOptions),
    ]);

    // Nobody could put right the fields of a `<Fields>` that has left the page, so the wrong ones are left out.
    const hasLeft = twin?.isLive === false;
    const issues = sortIssues(outcome.ok || hasLeft ? [] : outcome.issues, store.root);
    const errors = addErrors({ ...host?.errors }, store.root, (state) => issues.get(state), name) as FieldErrors<Input>;
    if (failedName) set(errors, failedName, { type: 'submit_failed', message: translator.message('submit_failed') });
    if ((!outcome.ok && !hasLeft) || Object.keys(errors).length > 0) return { values: {}, errors };
    const isSound = ([key]: [string, unknown]): boolean =>
      outcome.ok || outcome.issues.every(({ path }) => path[0] !== key);
    const record = outcome.ok
      ? outcome.value
      : Object.fromEntries(Object.entries(store.getValues() ?? {}).filter(isSound));

    const clean: Values = { ...((host?.values as object | undefined) ?? values) };
    if (name) return { values: withValueAt(clean, name.split('.'), record) as never, errors: {} };
    for (const member of spec.root.scope.members.keys())
      for (const key of [member, escapeName(member)]) delete clean[key];
    return { values: { ...clean, ...(record as object) } as never, errors: {} };
  };

  // While `isValid` is read, react-hook-form asks once for each field that registers. One answer serves them all.
  let batch: { values: Input; names: number; result: Promise<ResolverResult<Input, never>> } | undefined;
  return (values, context, resolverOptions) => {
    const names = [...(resolverOptions.names ?? [])].length;
    if (batch?.values === values && names > 1 && batch.names > 1) return batch.result;
    const result = Promise.resolve().then(() => {
      batch = undefined;
      return resolve(values, context, resolverOptions);
    });
    batch = { values, names, result };
    return result;
  };
}
