import type { Choice, Path } from '@formwork/spec';
import {
  type NameMention,
  type OutlineField,
  outlineOf,
  rulesOf,
  type ValueMention,
  type WrittenRule,
} from '@formwork/spec/inspect';
import { inOuterDefaults } from './defaults.ts';
import { fromText, getAt, isArray, isRecord, renameKey, setAt } from './json.ts';
import type { Plugins } from './fields.ts';
import { edited, type EditResult, refuse } from './result.ts';
import { applyChanges, type Change, changeName, changeValue } from './rewrite.ts';
import { innermostItem } from './data-nodes.ts';

type Value = Choice['value'];
type Mention = NameMention | ValueMention;

const valueOf = (choice: unknown): unknown => (isRecord(choice) ? choice.value : choice);
const isName = (mention: Mention): mention is NameMention => 'name' in mention;

/** A choice for each line. Bullets and repeats are dropped, and two columns of a spreadsheet are value and label. */
export function choicesFromText(text: string): (string | { value: string; label: string })[] {
  const choices = new Map<string, string>();
  for (const line of text.split(/\r\n?|\n/)) {
    const cells = line.replace(/^\s*[-*•]\s+/, '').split('\t');
    const [value, label = ''] = cells.map((cell) => cell.trim()).filter(Boolean);
    if (value && !choices.has(value)) choices.set(value, label);
  }
  return Array.from(choices, ([value, label]) => (label && label !== value ? { value, label } : value));
}

/** Adds a pasted list to a field's choices, leaving out those that it has. With `replace`, the others go. */
export function pasteChoices(
  definition: unknown,
  path: Path,
  text: string,
  { property = 'choices', replace = false }: { property?: 'choices' | 'rows'; replace?: boolean } = {},
): EditResult {
  if (!isRecord(getAt(definition, path))) return refuse('not_found');
  const written = getAt(definition, [...path, property]);
  const old = isArray(written) ? written : [];
  const pasted = choicesFromText(text);
  if (pasted.length === 0) return refuse('blank_value');
  // A choice that stays keeps its translations and further keys.
  const merged = pasted.map((choice) => old.find((one) => String(valueOf(one)) === valueOf(choice)) ?? choice);
  const next = replace ? merged : [...new Set([...old, ...merged])];
  const isSame = next.length === old.length && next.every((choice, index) => choice === old[index]);
  return edited(isSame ? definition : setAt(definition, [...path, property], next), path);
}

/** Changes a value wherever it is in the answer at `path`: alone, in a list, in a matrix, or in Walls' text. */
function replaceIn(definition: unknown, path: Path, from: Value, to: Value): unknown {
  const written = getAt(definition, path);
  if (written === from) return setAt(definition, path, to);
  if (written === String(from)) return setAt(definition, path, String(to));
  const value = fromText(written);
  if (isArray(value) || isRecord(value)) {
    const keys = isArray(value) ? [...value.keys()] : Object.keys(value);
    return keys.reduce<unknown>((root, key) => replaceIn(root, [...path, key], from, to), definition);
  }
  return definition;
}

/** Several choices may be written as one text, with commas between them. */
function replaceInCommaList(
  definition: unknown,
  path: Path,
  choices: readonly unknown[],
  from: Value,
  to: Value,
): unknown {
  const written = getAt(definition, path);
  if (typeof written !== 'string' || choices.some((choice) => valueOf(choice) === written)) return definition;
  const parts = written.split(',');
  if (typeof fromText(written) === 'object' || !parts.some((part) => part.trim() === String(from))) return definition;
  const next = parts.map((part) =>
    part.trim() === String(from) ? part.replace(String(from), () => String(to)) : part,
  );
  return setAt(definition, path, String(to).includes(',') ? next.map((part) => part.trim()) : next.join(','));
}

const isRowOf = ({ properties: { rows } }: OutlineField, name: string): boolean =>
  isArray(rows) && rows.some((row) => String(valueOf(row)) === name);

function standsFor(field: OutlineField, { site }: WrittenRule, { meaning, name }: NameMention): boolean {
  if (meaning === 'choice') return site.field === field && /^choice(?:\.value)?$/i.test(name);
  if (typeof meaning !== 'object' || innermostItem(meaning.node).field !== field) return false;
  // Any other last step is a length, or a column such as a price.
  const last = meaning.tail.at(-1) ?? 'value';
  return /^(?:value|\d+)$/.test(last) || isRowOf(field, meaning.tail.join('.'));
}

/** The rule's comparisons with the field, and its result if it gives the field its value. */
function valuesMeetingField(field: OutlineField, reading: WrittenRule): Mention[] {
  const { site, comparisons, results } = reading;
  const compared = comparisons.filter((sides) => sides.some((side) => isName(side) && standsFor(field, reading, side)));
  return [
    ...new Set([
      ...compared.flat(),
      ...(site.field === field && ['compute', 'defaultFrom'].includes(site.property) ? results : []),
    ]),
  ];
}

function rowChanges(field: OutlineField, { site, names }: WrittenRule, from: Value, to: Value): Change[] {
  return names.flatMap((mention) => {
    const { meaning, name, place } = mention;
    if (typeof meaning !== 'object' || meaning.node.field !== field) return [];
    const { tail, keyword } = meaning;
    // A column may follow the row.
    const column = isRowOf(field, tail.join('.')) ? [] : tail.slice(-1);
    if (tail.slice(0, tail.length - column.length).join('.') !== String(from)) return [];
    const steps = Array.isArray(place) ? name.split('.') : place.steps.flatMap((step) => step.name.split('.'));
    return [changeName(site.written, mention, [...steps.slice(0, -tail.length), String(to), ...column], !!keyword)];
  });
}

/** Changes the value of a choice, or of a matrix's row, and with it each rule and default that meant it. */
export function changeChoiceValue(
  definition: unknown,
  path: Path,
  { index, value: to, property = 'choices' }: { index: number; value: Value; property?: 'choices' | 'rows' },
  plugins?: Plugins,
): EditResult {
  const outline = outlineOf(definition, plugins);
  const field = outline.at(path);
  const choices = field?.properties[property];
  if (!field || !isArray(choices) || choices[index] === undefined) return refuse('not_found');
  const from = valueOf(choices[index]) as Value;
  if (from === to) return edited(definition, path);
  if (String(to).trim() === '') return refuse('blank_value');
  if (choices.some((choice, at) => at !== index && String(valueOf(choice)) === String(to))) {
    return { ok: false, code: 'value_taken', params: { value: String(to) } };
  }

  let next = setAt(definition, [...path, property, index, ...(isRecord(choices[index]) ? ['value'] : [])], to);
  for (const at of [[...path, 'default'], ...inOuterDefaults(definition, outline, field)]) {
    if (property === 'choices') next = replaceIn(replaceInCommaList(next, at, choices, from, to), at, from, to);
    else {
      const answers = fromText(getAt(next, at));
      const places = isArray(answers) ? answers.map((_, row) => [...at, row]) : [at];
      next = places.reduce((root, place) => renameKey(root, [...place, String(from)], String(to)), next);
    }
  }
  for (const reading of rulesOf(outline)) {
    const { site } = reading;
    const owner = site.field?.path ?? outline.path;
    const changes = property === 'rows' ? rowChanges(field, reading, from, to) : [];
    for (const mention of property === 'rows' ? [] : valuesMeetingField(field, reading)) {
      if (!isName(mention)) {
        if (mention.value === from) changes.push(changeValue(site.written, mention, to));
        continue;
      }
      // Under `choice.country = country`, each choice's `country` is one of this field's values.
      const keys = mention.meaning === 'choice' ? mention.name.split('.').slice(1) : [];
      const others = site.field?.properties.choices;
      if (keys.length === 0 || keys[0] === 'value' || keys[0] === 'label' || !isArray(others)) continue;
      for (const at of others.keys()) next = replaceIn(next, [...owner, 'choices', at, ...keys], from, to);
    }
    next = applyChanges(next, [...owner, ...site.at], changes);
  }
  return edited(next, path);
}
