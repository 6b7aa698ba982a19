import type { Choice, FormSpec, ValueField } from '@formwork/spec';
import { choicesOf, type FieldPath, isSecret, kindOf } from '@formwork/spec/inspect';
import { inEnglish } from '../../definitions.ts';
import { jsonTypeOf } from '../../results/field-paths.ts';
import { type Change, isSame, MUST_BE_MENDED } from './change.ts';
import { limitChanges } from './limit-changes.ts';
import { conditionsAt, listsIn, pathsOf, titleAt, whereAt } from './paths.ts';

const OUT_OF_SIGHT = 'Such values leave the table and the charts. They stay in the JSON download.';
const MUST_BE_GIVEN = 'Whoever edits such an answer has to fill it in, if it is asked.';

/** A change that touches every answer with a value there. */
const toValues = (path: FieldPath, fact: Change['fact'], consequence: string, isAtMost = false): Change => ({
  title: titleAt(path),
  touched: { path: path.name, isAtMost },
  fact,
  consequence,
});

/** A new field with its label and type is taken to be the same one. */
function removal(old: FieldPath, added: FieldPath[]): { change: Change; successor: FieldPath | undefined } {
  const successor = added.find(({ field }) => field.type === old.field.type && isSame(field.label, old.field.label));
  if (!successor)
    return { change: toValues(old, 'have a value in the field that you removed', OUT_OF_SIGHT), successor };
  const fact = `have a value under the name “${old.name}”, which is now “${successor.name}”` as const;
  return { change: toValues(old, fact, `Nothing moves to the new name. ${OUT_OF_SIGHT}`), successor };
}

const labelOf = ({ label, value }: Choice): string => inEnglish(label) || String(value);

function choiceChanges(path: FieldPath, old: ValueField, field: ValueField): Change[] {
  const [before, after] = [choicesOf(old), choicesOf(field)];
  const mending = field.properties.other ? 'It now counts as “other”.' : MUST_BE_MENDED;
  const changes = before.flatMap((choice): Change[] => {
    const [title, name] = [titleAt(path), path.name];
    const [label, touched] = [labelOf(choice), { path: name, choice: choice.value }];
    const same = after.find(({ value }) => value === choice.value);
    if (same) {
      const fact = `use the choice “${label}”, which you reworded` as const;
      return labelOf(same) === label ? [] : [{ title, touched, fact, consequence: `It will read “${labelOf(same)}”.` }];
    }
    const successor = after.find((one) => labelOf(one) === label);
    const fact: Change['fact'] = successor
      ? `use the old value of the choice “${label}”: “${choice.value}”, which is now “${successor.value}”`
      : `use the choice that you removed, “${label}”`;
    return [{ title, touched, fact, consequence: mending }];
  });
  return old.properties.other && !field.properties.other
    ? [...changes, toValues(path, 'have an “other” answer, which is no longer offered', MUST_BE_MENDED, true)]
    : changes;
}

/** Whether every value of the old type is one of the new, and means the same. */
function keepsType({ item: old, field: before }: FieldPath, { item, field }: FieldPath): boolean {
  if (listsIn(before).length !== listsIn(field).length) return false;
  if (old.kind === 'object' || item.kind === 'object') {
    return old.kind === 'object' && item.kind === 'object' && old.model === item.model;
  }
  if (old.type === item.type) return true;
  if (choicesOf(old).length > 0 || isSecret(old) || isSecret(item)) return false;
  // A type that takes even blank text takes any.
  if (item.fieldType.allowsBlank) return jsonTypeOf(old) === 'string';
  return jsonTypeOf(item) === 'number' && kindOf(old) === 'number';
}

function typeChange(old: FieldPath, path: FieldPath): Change {
  const consequence =
    isSecret(old.field) && !isSecret(path.field)
      ? 'Such values were hidden as passwords, and will now show in the table and in every download.'
      : 'Nothing is converted. Whoever edits an answer that does not fit the new type has to correct it.';
  return toValues(path, 'have a value of the type that this field had before', consequence);
}

function nowRequired(old: FieldPath, path: FieldPath): Change[] {
  const [title, field] = [titleAt(path), path.field];
  const { requiredWhen } = field.properties;
  const isByRule = requiredWhen !== undefined && !isSame(requiredWhen, old.field.properties.requiredWhen);
  if (old.field.required || !(field.required || isByRule)) return [];
  const touched = old.parent
    ? { path: old.parent.name, where: whereAt(old, (value) => `empty(${value})`, 0) }
    : { path: old.name, isBlank: true };
  const fact = `have no value here, and one is now required${isByRule ? ' in some cases' : ''}` as const;
  return [{ title, touched, fact, consequence: MUST_BE_GIVEN }];
}

function ruleChanges(old: FieldPath, path: FieldPath): Change[] {
  const written = ({ field, item }: FieldPath, key: string): unknown => field.properties[key] ?? item.properties[key];
  const differs = (key: string): boolean => !isSame(written(old, key), written(path, key));
  const isNew = (key: string): boolean => written(path, key) !== undefined && differs(key);
  return [
    isNew('compute') &&
      toValues(path, 'have a value from before the new calculation', 'An answer that is edited is calculated again.'),
    ['checks', 'choicesWhen', 'rowsFrom'].some(isNew) &&
      toValues(path, 'have a value that its new rule refuses', MUST_BE_MENDED, true),
    conditionsAt(path).some((rule) => !conditionsAt(old).some((one) => isSame(one, rule))) &&
      toValues(
        path,
        'have a value that the new condition hides',
        'An answer that is edited loses what is hidden.',
        true,
      ),
    (differs('currency') || differs('unit')) &&
      toValues(path, 'have a number from before you changed its currency or unit', 'The numbers are not converted.'),
  ].filter((change) => change !== false);
}

/** What in `after` may matter to answers that were given under `before`, at any depth. */
export function changesBetween(before: FormSpec, after: FormSpec): Change[] {
  const [olds, news] = [pathsOf(before), pathsOf(after)];
  const added = [...news.values()].filter(({ name }) => !olds.has(name));
  const changes: Change[] = [];
  // What is inside a field that is gone or of another type goes with it.
  const kept = new Set<string | undefined>([undefined]);
  for (const old of olds.values()) {
    if (!kept.has(old.parent?.name)) continue;
    const path = news.get(old.name);
    if (!path) {
      const { change, successor } = removal(old, added);
      if (successor) added.splice(added.indexOf(successor), 1);
      changes.push(change);
    } else if (keepsType(old, path)) {
      kept.add(old.name);
      const { item } = path;
      if (old.item.kind === 'value' && item.kind === 'value') changes.push(...choiceChanges(path, old.item, item));
      changes.push(...nowRequired(old, path), ...limitChanges(old, path), ...ruleChanges(old, path));
    } else changes.push(typeChange(old, path), ...nowRequired(old, path));
  }
  for (const path of added) {
    const { field, parent } = path;
    if (!field.required || !kept.has(parent?.name)) continue;
    const fact = 'lack this new field, which is required';
    changes.push({ title: titleAt(path), touched: { path: parent?.name }, fact, consequence: MUST_BE_GIVEN });
  }
  return changes;
}
