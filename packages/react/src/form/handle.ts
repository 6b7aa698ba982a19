import type { JsonObject, PartialValues } from '@formwork/spec';
import { withValueAt } from '../state/data.ts';
import { fromRaw } from '../state/raw-value.ts';
import { type FieldName, locate, pathOf } from '../state/locate.ts';
import type { FormStore } from '../state/store.ts';

/** What `<Form>`'s `ref` gives. */
export interface FormHandle<Values = JsonObject> {
  /** The answers so far: clean if they are all valid, and otherwise as entered. */
  getValues(this: void): PartialValues<Values>;
  /** Sets one field, as if it had been entered. `undefined` clears it. */
  setValue(this: void, name: FieldName, value: unknown): void;
  /** Starts again from a record, or from `defaultValues`. It discards the draft, and the form is not dirty afterwards. */
  reset(this: void, values?: PartialValues<Values, null>): void;
  /** Checks the whole form and calls `onSubmit`. Resolves to whether the answers were accepted. */
  submit(this: void): Promise<boolean>;
  /** Opens the step or section of a field, and moves the focus to it. */
  focus(this: void, name: FieldName): void;
}

export function noSuchField(name: FieldName): never {
  throw new Error(`The form has no field “${typeof name === 'string' ? name : name.join('.')}”`);
}

export function setValue(store: FormStore, name: FieldName, value: unknown): void {
  const { root, spec } = store;
  const path = pathOf(root, name);
  if (spec.adapter) return store.change(root, spec.adapter.toFields(withValueAt(store.getValues(), path, value)));
  // A path may lead on into a row that is not there yet, or into a value such as a mapping.
  const [state, rest] = locate(root, path);
  const { field } = state;
  if (field.kind === 'group' || field.kind === 'note') return noSuchField(name);
  if (field.kind === 'object' && !state.isUnexpanded && rest.length > 0) return noSuchField(name);
  const current = fromRaw(field, store.read(state), rest.length > 0 && field.kind !== 'value');
  store.change(state, withValueAt(current ?? (field.kind === 'list' ? [] : undefined), rest, value));
}
