// What becomes of answers when their form is edited: most stay, some move, and the rest are shown to their author.
import {
  createTranslator,
  type DataField,
  type FormSpec,
  type Path,
  type Scope,
  type Translator,
  validate,
  type ValueField,
  valueToText,
} from '@formwork/spec';
import { choicesOf } from '@formwork/spec/inspect';
import { isObject, isSameJson, type PathValue, toRecord, valueAt } from './paths.ts';

/** An answer that the form no longer has a place for. */
export interface StrandedAnswer {
  label: string;
  text: string;
}

/** The fields along a path, as far as the form has them. */
function fieldsAlong(spec: FormSpec | undefined, path: Path): DataField[] {
  const fields: DataField[] = [];
  let field: DataField | undefined = spec?.root;
  for (const key of path) {
    if (typeof key === 'number') field = field?.kind === 'list' ? field.item : undefined;
    else field = field?.kind === 'object' ? field.scope.members.get(key) : undefined;
    if (field) fields.push(field);
  }
  return fields;
}

const fieldAt = (spec: FormSpec | undefined, path: Path): DataField | undefined =>
  path.length === 0 ? spec?.root : fieldsAlong(spec, path)[path.length - 1];

/** A field has been renamed if just one new field asks the same question in the same way. */
function newNameOf(name: string, before: Scope, after: Scope): string {
  const was = before.members.get(name);
  if (!was || after.members.has(name)) return name;
  const [match, another] = [...after.members.values()].filter(
    (field) => !before.members.has(field.name) && field.type === was.type && isSameJson(field.label, was.label),
  );
  return match && !another ? match.name : name;
}

/** Within rows nothing moves: a form keeps a list whole. */
function movedPath(path: Path, before: FormSpec | undefined, after: FormSpec): Path {
  return path.reduce<Path>((moved, key, depth) => {
    const [was, now] = [fieldAt(before, path.slice(0, depth)), fieldAt(after, moved)];
    const mayMove = was?.kind === 'object' && now?.kind === 'object' && !moved.some((step) => typeof step === 'number');
    return [...moved, mayMove ? newNameOf(String(key), was.scope, now.scope) : key];
  }, []);
}

/** Parts a value into what its field still offers and what it does not. `goneKeys` are for a matrix or the like. */
function byOffer(field: ValueField, value: unknown, goneKeys: unknown[]): [kept: unknown, gone: unknown] {
  if (isObject(value)) {
    const part = (isGone: boolean): object =>
      Object.fromEntries(Object.entries(value).filter(([key]) => goneKeys.includes(key) === isGone));
    return goneKeys.length > 0 ? [part(false), part(true)] : [value, undefined];
  }
  const choices = choicesOf(field);
  if (choices.length === 0 || field.properties.other) return [value, undefined];
  const isGone = (one: unknown): boolean =>
    typeof one !== 'object' && !choices.some((choice) => String(choice.value) === String(one as string));
  if (!Array.isArray(value)) return isGone(value) ? [undefined, value] : [value, undefined];
  return value.some(isGone) ? [value.filter((one) => !isGone(one)), value.filter(isGone)] : [value, undefined];
}

function describe(path: Path, value: unknown, spec: FormSpec, translator: Translator): StrandedAnswer {
  const fields = fieldsAlong(spec, path);
  const field = fields[path.length - 1];
  const steps = path.map((key, at) => (typeof key === 'number' ? key + 1 : translator.text(fields[at]?.label) || key));
  const plain = typeof value === 'string' ? value : JSON.stringify(value);
  return { label: steps.join(' › '), text: field?.kind === 'value' ? valueToText(field, value, translator) : plain };
}

const isBlank = (value: unknown): boolean =>
  value === undefined || value === null || value === '' || (typeof value === 'object' && !Object.keys(value).length);

interface Refitted<Entry> {
  /** One for each that was given. An entry that needed no change is the same object. */
  entries: Entry[];
  stranded: StrandedAnswer[];
}

/** Without `before`, as for what an earlier release stored, nothing can move, and names stand in for labels. */
export function refit<Entry extends PathValue>(
  given: readonly Entry[],
  before: FormSpec | undefined,
  after: FormSpec,
  translator: Translator,
): Refitted<Entry> {
  const moved = given.map((entry) => {
    const path = movedPath(entry.path, before, after);
    return isSameJson(path, entry.path) ? entry : { ...entry, path };
  });
  const [checked, checkedBefore] = [validate(after, toRecord(moved)), before && validate(before, toRecord(given))];
  const faults = [...(checked.ok ? [] : checked.issues), ...checked.warnings];

  function split({ path, value }: PathValue, oldPath: Path): [kept: unknown, gone: unknown] {
    const [was, field] = [fieldAt(before, oldPath), fieldAt(after, path)];
    const isUnknown = fieldsAlong(after, path).some((one) => one.kind === 'object' && one.scope.pending);
    // A JSON Schema's record is not always laid out as its fields are.
    if (isUnknown || (after.style === 'json-schema' && !was && !field)) return [value, undefined];
    if (field?.kind !== 'value')
      return field && (was ?? field).kind === field.kind ? [value, undefined] : [undefined, value];

    const own = faults.filter((fault) => path.every((key, at) => key === fault.path[at]));
    const isMistyped = was && was.type !== field.type && own.length > 0;
    const isLocked = was && field.readOnly && !was.readOnly;
    const isHidden =
      checked.ok &&
      checkedBefore?.ok &&
      valueAt(checked.value, path) === undefined &&
      valueAt(checkedBefore.value, oldPath) !== undefined;
    if (isMistyped || isLocked || isHidden) return [undefined, value];
    const goneKeys = own.filter(({ code }) => code === 'not_choice' || code === 'unknown_key');
    return byOffer(
      field,
      value,
      goneKeys.flatMap((fault) => fault.path[path.length] ?? []),
    );
  }

  const stranded: StrandedAnswer[] = [];
  const entries = moved.map((entry, index) => {
    const oldPath = given[index]?.path ?? entry.path;
    const [kept, gone] = isBlank(entry.value) ? [] : split(entry, oldPath);
    if (gone === undefined) return entry;
    stranded.push(describe(oldPath, gone, before ?? after, translator));
    return { ...entry, value: kept };
  });
  return { entries, stranded };
}

function valuesIn(value: unknown, spec: FormSpec, path: Path = []): PathValue[] {
  const field = fieldAt(spec, path);
  if (isBlank(value)) return [{ path, value }];
  if (field?.kind === 'list' && Array.isArray(value))
    return value.flatMap((row, index) => valuesIn(row, spec, [...path, index]));
  if (field?.kind === 'object' && !field.scope.pending && isObject(value))
    return Object.entries(value).flatMap(([name, part]) => valuesIn(part, spec, [...path, name]));
  return [{ path, value }];
}

/** A record that fits as it is comes back as the same object. */
export function refitRecord(
  record: object,
  before: FormSpec | undefined,
  after: FormSpec,
  translator: Translator = createTranslator(),
): { record: object; stranded: StrandedAnswer[] } {
  const given = valuesIn(record, before ?? after);
  const { entries, stranded } = refit(given, before, after, translator);
  return { record: entries.every((entry, at) => entry === given[at]) ? record : toRecord(entries), stranded };
}
