// A form keeps the record that it loaded, and lays over it only what was edited, and what rules hide or compute.
import { type DataField, type FormSpec, type Path, validate, type ValueField } from '@formwork/spec';
import { childOf, holdsData, isArray, type LoadedField, setOwn } from '@formwork/spec/internal';
import { isPlain, isSame, isSameInOrder, own, type Values, withValueAt } from './data.ts';
import type { FieldState } from './field-state.ts';
import { locate } from './locate.ts';
import { escapeName } from './names.ts';
import { fromRaw, memberOf, otherKeysOf } from './raw-value.ts';
import { asFieldValues } from './starting-values.ts';

const isAbsent = (value: unknown): value is null | undefined => value === undefined || value === null;
const isBlankText = (value: unknown): value is string => typeof value === 'string' && !value.trim();

/** What was loaded for a row, which may have moved since, or for a field of an object. */
function partFor(child: FieldState, loaded: unknown): unknown {
  if (!child.isRow) return memberOf(loaded, child.field.name);
  return isArray(loaded) && child.loadedIndex !== undefined ? loaded[child.loadedIndex] : undefined;
}

const partsOf = (state: FieldState): readonly FieldState[] =>
  state.field.kind === 'object' && !state.children.every(({ field }) => holdsData(field))
    ? Array.from(state.field.scope.members.keys(), (name) => childOf(state, name) as FieldState)
    : state.children;

/** Whether a field shows just what was loaded. A hidden part can only have been hidden by a change that this sees. */
function isUnchanged(state: FieldState, loaded: unknown): boolean {
  const field = state.field as DataField;
  if (state.isHidden || field.logic?.compute) return true;
  if (field.kind === 'value') return isSameInOrder(fromRaw(field, state.rawValue, true), fromRaw(field, loaded));
  if ('folded' in field && field.folded && state.isUnexpanded !== isAbsent(loaded)) return false;
  if (field.kind === 'list' && !state.isUnexpanded) {
    const count = Math.max(isArray(loaded) ? loaded.length : 0, field.size.min);
    if (state.children.length !== count || state.children.some((row) => row.loadedIndex !== row.index)) return false;
  }
  return partsOf(state).every((part) => isUnchanged(part, partFor(part, loaded)));
}

const kindOf = (value: unknown): string => (isArray(value) ? `list of ${kindOf(value[0])}` : typeof value);

/** Text that stands for a number is sent as the number that its box shows, as the field's type promises. */
function untouchedValue({ fieldType }: ValueField, loaded: unknown, clean: unknown): unknown {
  if (clean !== undefined) return kindOf(loaded) === kindOf(clean) && loaded !== null ? loaded : clean;
  return loaded === null || (isBlankText(loaded) && fieldType.allowsBlank) ? loaded : undefined;
}

function layOver(state: FieldState, loaded: unknown, clean: unknown, rawValue: unknown): unknown {
  const field = state.field as DataField;
  if (state.isHidden) return loaded === null ? null : undefined;
  if (field.logic?.compute) return clean ?? (loaded === null || loaded === '' ? loaded : undefined);
  if (field.kind === 'value') return isUnchanged(state, loaded) ? untouchedValue(field, loaded, clean) : clean;
  if (clean === undefined && !isUnchanged(state, loaded)) return undefined;
  if (clean === undefined && isAbsent(loaded)) return loaded;
  if (state.children.length === 0) return clean ?? loaded;

  if (field.kind === 'list') {
    const rows = isArray(clean ?? loaded) ? state.children.slice(0, ((clean ?? loaded) as unknown[]).length) : [];
    const at = (list: unknown, index: number): unknown => (isArray(list) ? list[index] : undefined);
    return rows.map((row) => layOver(row, partFor(row, loaded), at(clean, row.index), at(rawValue, row.index)) ?? null);
  }
  const values: Values = {};
  // In the order in which they came.
  if (isPlain(loaded)) for (const name of Object.keys(loaded)) setOwn<unknown>(values, name, undefined);
  for (const part of partsOf(state)) {
    const { name } = part.field;
    setOwn(values, name, layOver(part, memberOf(loaded, name), own(clean, name), own(rawValue, escapeName(name))));
  }
  for (const [name, value] of otherKeysOf(field, state.parent ? rawValue : loaded)) setOwn(values, name, value);
  if (!Object.values(values).includes(undefined)) return values;
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
}

export class LoadedRecord {
  readonly record: object;
  readonly #spec: FormSpec;
  readonly #root: FieldState;
  #values: Values | undefined;
  #blankRows: FieldState[] | undefined;

  constructor(spec: FormSpec, root: FieldState, record: object) {
    this.record = record;
    this.#spec = spec;
    this.#root = root;
  }

  #valueOf(state: FieldState): unknown {
    if (!state.parent) return (this.#values ??= asFieldValues(this.#spec, this.record));
    const around = this.#valueOf(state.parent);
    return state.field.kind === 'group' ? around : partFor(state, around);
  }

  hasValueFor(state: FieldState): boolean {
    return !isAbsent(this.#valueOf(state));
  }

  /** For an adapter, which lays the edits over the record itself. */
  readonly fieldAt = (place: Readonly<Path>): LoadedField | undefined => {
    const [state, rest] = locate(this.#root, place);
    if (rest.length > 0 || state.isHidden) return undefined;
    const loaded = this.#valueOf(state);
    return { isUnchanged: isUnchanged(state, loaded), wasEmpty: isAbsent(loaded), row: state.loadedIndex };
  };

  /** A row must be answered, but one that was loaded blank among others is an answer in the Walls style. */
  withBlankRows(within: FieldState, answer: unknown): unknown {
    if (!this.#blankRows) {
      const rows: FieldState[] = (this.#blankRows = []);
      this.#root.walk((state) => {
        const { field, isRow } = state;
        if (isRow && field.kind === 'value' && field.keepsBlank && isBlankText(this.#valueOf(state))) rows.push(state);
      });
    }
    const depth = within.path.length;
    return this.#blankRows.reduce((result, row) => {
      const siblings = this.#valueOf(row.parent as FieldState) as unknown[];
      const isInside = row === within || row.ancestors.includes(within);
      const stands = isInside && !row.isRemoved && !row.isHidden && isUnchanged(row, this.#valueOf(row));
      const hasAnswers =
        !siblings.every(isBlankText) || row.parent?.children.some(({ rawValue }) => rawValue && !isBlankText(rawValue));
      return stands && hasAnswers ? withValueAt(result, row.path.slice(depth), this.#valueOf(row)) : result;
    }, answer);
  }

  /** `clean` is the whole form's checked value. Where a loaded part that nobody can see is invalid, the form's stands. */
  layOver(clean: unknown, rawValues: unknown, isValid = true): unknown {
    const result = layOver(this.#root, this.record, clean, rawValues) as Values;
    const check = isValid && !isSame(result, clean) ? validate(this.#spec, result) : undefined;
    if (check?.ok !== false) return result;
    const refused = new Set(check.issues.map(({ path: [name] }) => String(name)));
    const entries = Object.entries(result).map(([name, value]) => [name, refused.has(name) ? own(clean, name) : value]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }
}
