import type { Path } from '@formwork/spec';
import { isArray } from '@formwork/spec/internal';
import { get, type UseFormReturn } from 'react-hook-form';
import { isPlain, isSame, own, type Values } from '../data.ts';
import type { FieldState } from '../field-state.ts';
import { formName } from '../names.ts';
import type { ValueStorage } from '../value-storage.ts';
import { pushErrors } from './form-errors.ts';
import type { Registry } from './registry.ts';

interface Surroundings {
  form: UseFormReturn;
  prefix: string | undefined;
  registry: Registry;
  /** Makes a change that the bridge does not hear of. */
  quietly<Value>(this: void, change: () => Value): Value;
  /** Whether every field is kept registered, and not only those that have been used. */
  registersAll(this: void): boolean;
  defaults(this: void): Values;
}

function isBlank({ field }: FieldState, rawValue: unknown): boolean {
  if (rawValue === undefined || rawValue === null || rawValue === '') return true;
  return field.kind === 'value' && field.required && rawValue === field.fieldType.untouched;
}

/** A blank is spelt as its default is, so that erasing what was typed makes the form clean again. */
function blankFor(state: FieldState, blank: unknown, initial: unknown): unknown {
  return isBlank(state, initial) || (isArray(initial) && initial.length === 0) ? initial : (blank ?? null);
}

/** Where a row has moved, `undefined` would read as the default of its new place. */
function withoutGaps(rawValue: unknown, initial: unknown): unknown {
  if (initial === undefined || initial === null) return rawValue;
  if (isArray(rawValue) && isArray(initial)) return rawValue.map((row, index) => withoutGaps(row, initial[index]));
  if (!isPlain(rawValue)) return rawValue ?? null;
  return Object.fromEntries(Object.entries(rawValue).map(([key, part]) => [key, withoutGaps(part, own(initial, key))]));
}

/** It has no other effect: `isValid` is worked out again if someone reads it, and subscribers get the whole state. */
export const refreshState = (form: UseFormReturn): void => form.unregister([]);

/** Raw values in react-hook-form: all of its values, or those under a prefix. */
export class FormValues implements ValueStorage {
  readonly #around: Surroundings;
  readonly #touched = new Set<string>();

  constructor(around: Surroundings) {
    this.#around = around;
  }

  #nameOf(path: Readonly<Path>): string {
    return formName(path, this.#around.prefix);
  }

  read(path: Readonly<Path>): unknown {
    const name = this.#nameOf(path);
    const { form } = this.#around;
    return name ? (form.getValues(name) as unknown) : form.getValues();
  }

  /** Sets the top-level values that differ from `current`, and leaves the host's own alone. */
  writeAll(values: Values, current: unknown, shouldDirty: boolean): void {
    const { form, prefix, quietly } = this.#around;
    quietly(() => {
      for (const [key, value] of Object.entries(values)) {
        if (!isSame(value, own(current, key))) form.setValue(prefix ? `${prefix}.${key}` : key, value, { shouldDirty });
      }
    });
  }

  /** react-hook-form counts keys to tell whether a form is dirty. Their fields must be registered. */
  addMissingKeys(): void {
    const { form, prefix, defaults } = this.#around;
    const current = this.read([]) ?? {};
    for (const key of Object.keys(defaults())) {
      if (!Object.hasOwn(current, key)) form.setValue(prefix ? `${prefix}.${key}` : key, undefined);
    }
  }

  write(state: FieldState, rawValue: unknown): unknown {
    const { form, registry, quietly, defaults } = this.#around;
    const { field, parent, path } = state;
    if (!parent) {
      const current = this.read([]);
      const cleared = Object.fromEntries(Object.keys(defaults()).map((key) => [key, null]));
      this.writeAll({ ...cleared, ...(isPlain(rawValue) && rawValue) }, current, true);
      return rawValue;
    }
    const initial: unknown = get(defaults(), formName(path));
    const given = field.kind === 'list' ? withoutGaps(rawValue, initial) : rawValue;
    const value = isBlank(state, rawValue) ? blankFor(state, rawValue, initial) : given;
    const name = this.#nameOf(path);
    quietly(() => {
      const handlers = field.kind === 'object' ? undefined : registry.register(state);
      // As typing does, this lets the form's `mode` decide whether to check.
      if (field.kind === 'value' && !field.logic?.compute)
        handlers?.onChange({ target: { name, value }, type: 'change' }).catch(console.error);
      else form.setValue(name, value, { shouldDirty: true });
    });
    return value;
  }

  /** react-hook-form keeps errors and touched fields by row number, and rows may have moved. */
  afterRestructure(within: FieldState): void {
    const { form, prefix, registry, quietly, registersAll } = this.#around;
    const name = this.#nameOf(within.path);
    const isWithin = (other: string): boolean => !name || other.startsWith(`${name}.`);
    const [withIssues, touched]: [FieldState[], FieldState[]] = [[], []];
    within.walk((state) => {
      if (state.issues.length > 0) withIssues.push(state);
      if (state.isTouched && state.field.kind === 'value') touched.push(state);
    });
    quietly(() => {
      if (name && form.getFieldState(name).error) form.clearErrors(name);
      pushErrors(form, withIssues, prefix);

      const names = new Set(touched.map(({ path }) => this.#nameOf(path)));
      const untouched = [...this.#touched].filter((other) => isWithin(other) && !names.has(other));
      for (const other of untouched) this.#touched.delete(other);
      // With no names to drop, this still brings `isValid` up to date.
      form.unregister(untouched, { keepValue: true, keepDefaultValue: true, keepError: true, keepDirty: true });
      if (registersAll()) registry.registerWithin(within, untouched.length === 0);
      for (const other of names) {
        if (!this.#touched.has(other)) form.setValue(other, form.getValues(other), { shouldTouch: true });
        this.#touched.add(other);
      }
    });
  }

  async touch(state: FieldState): Promise<void> {
    if (state.field.kind !== 'value') return;
    const { form, registry, quietly } = this.#around;
    const name = this.#nameOf(state.path);
    this.#touched.add(name);
    const blur = (): Promise<unknown> =>
      registry.register(state).onBlur({ target: { name, value: form.getValues(name) as unknown }, type: 'blur' });
    await quietly(blur).catch(console.error);
  }
}
