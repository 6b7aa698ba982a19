// A host's own inputs inside a <Form>, such as a Controller. With a resolver, react-hook-form skips their rules.
import { createFormControl, type FieldErrors, type FieldValues, get, type ResolverOptions } from 'react-hook-form';
import { FieldRef } from './registry.ts';

type HostField = ResolverOptions<FieldValues>['fields'][string];

export function hostFieldsIn({ names = [], fields }: ResolverOptions<FieldValues>): HostField[] {
  const all = Array.from(names, (name) => get(fields, name) as HostField | undefined);
  return all.filter((field): field is HostField => field?.ref !== undefined && !(field.ref instanceof FieldRef));
}

/** A second form, which has no resolver, runs the rules. */
export async function checkHostFields(fields: readonly HostField[], values: FieldValues): Promise<FieldErrors> {
  const form = createFormControl({ defaultValues: values, shouldFocusError: false });
  for (const { name, ref: _, refs: __, mount, ...rules } of fields) if (mount) form.register(name, rules as never);
  let found: FieldErrors = {};
  await form.handleSubmit(
    () => {},
    (errors) => (found = errors),
  )();
  return found;
}
