import type { ValuesOf } from '@formwork/spec';
import { type FieldErrors, type FieldValues, get, type Resolver, set } from 'react-hook-form';
import type { CommonProps } from '../form/props.ts';
import { toSpec } from '../form/use-spec.ts';
import { translatorOf } from '../form/use-translator.ts';
import { checkDraftAsync } from '../state/check-draft.ts';
import { type Values, withValueAt } from '../state/data.ts';
import { fixedHolder } from '../state/holder.ts';
import { escapeName, formName } from '../state/names.ts';
import { FormStore } from '../state/store.ts';

export const ERROR_TYPE = 'formwork';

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

/** A react-hook-form resolver for the values of a `<Fields>`. It makes those clean, and passes the others on. */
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
  return async (values, context, resolverOptions) => {
    let spec = toSpec(definition, plugins);
    for (const models = new Map<string, unknown>(); ; spec = toSpec(definition, plugins, models)) {
      const wanted = spec.references.find(({ model, pending }) => pending && !models.has(model))?.model;
      if (wanted === undefined) break;
      models.set(wanted, await source?.definition?.(wanted, {}));
    }
    const translator = translatorOf({ ...options, plugins: [...spec.plugins, ...plugins] });
    const store = new FormStore(spec, fixedHolder(name ? get(values, name) : values), '', {
      translator,
      source,
      asyncChecks,
    });
    const [outcome, host] = await Promise.all([
      checkDraftAsync(store, store.root),
      resolver?.(values, context, resolverOptions),
    ]);

    const errors = { ...host?.errors } as FieldErrors<Input>;
    for (const { path, message } of outcome.ok ? [] : outcome.issues) {
      set(errors, [name, formName(path)].filter(Boolean).join('.') || ERROR_TYPE, { type: ERROR_TYPE, message });
    }
    if (!outcome.ok || Object.keys(errors).length > 0) return { values: {}, errors };

    const clean: Values = { ...((host?.values as object | undefined) ?? values) };
    if (name) return { values: withValueAt(clean, name.split('.'), outcome.value) as never, errors: {} };
    for (const member of spec.root.scope.members.keys()) delete clean[escapeName(member)];
    return { values: { ...clean, ...(outcome.value as object) } as never, errors: {} };
  };
}
