import type { Issue, Path } from '@formwork/spec';
import { outlineOf, RULE_PROPERTIES, takesRule } from '@formwork/spec/inspect';
import { leaveDefaults } from './defaults.ts';
import { getAt, isRecord, isSamePath, type Properties, setAt, startsWith } from './json.ts';
import { keepMeaning } from './keep-meaning.ts';
import { newMistakes, refusalOf } from './mistakes.ts';
import { freeName, nameFromLabel } from './names.ts';
import { type Starters, startersFor, typeNamed } from './new-field.ts';
import { fieldOfType, hasParameter, holdsData, namesakesIn, type Plugins, titleOf } from './fields.ts';
import { edited, type EditResult, refuse, stay, type Track } from './result.ts';

const ABOUT_A_VALUE = ['required', 'default', 'size'];

/** Keeps all that the new type can use, unknown properties included, and the fields that are inside. */
export function changeType(
  definition: unknown,
  path: Path,
  type: string,
  plugins?: Plugins,
  starters?: Starters,
): EditResult {
  const outline = outlineOf(definition, plugins);
  const field = outline.at(path);
  const next = typeNamed(type, plugins);
  if (!field || !next) return refuse('not_found');
  if (next === field.fieldType) return edited(definition, path);

  const needed = startersFor(next, starters);
  const sample = fieldOfType(next, needed);
  const hasValue = holdsData(sample);
  if (field.isItem && !hasValue) return refuse('list_item');
  const from = field.fieldsPath;
  const to = 'fields' in needed ? [...path, 'fields'] : 'item' in needed ? [...path, 'item', 'fields'] : undefined;
  const isReshaped = sample.kind !== field.kind;
  const contents = from ? (outline.at(from.slice(0, -1))?.children ?? []) : [];
  const freed = isReshaped ? leaveDefaults(definition, outline, contents) : definition;
  const base = isReshaped && holdsData(field) && !field.isItem ? leaveDefaults(freed, outline, [field]) : freed;
  const inner = from && getAt(base, from);
  if (!to && Array.isArray(inner) && inner.length > 0) return refuse('has_fields');

  const dropped = (field.fieldType?.parameters ?? [])
    .map(({ name }) => name)
    .filter((name) => !hasParameter(next, name));
  if (field.fieldType) dropped.push('widget');
  if (field.fieldType && !next.ownsSize !== !field.fieldType.ownsSize) dropped.push('size');
  const sized = fieldOfType(next, { ...needed, size: dropped.includes('size') ? undefined : field.properties.size });
  dropped.push(...RULE_PROPERTIES.filter((name) => !takesRule(sized, name) && !hasParameter(next, name)));
  if (!hasValue) dropped.push(...ABOUT_A_VALUE);
  if (isReshaped) dropped.push('default');
  const kept = Object.entries(field.properties).filter(([name]) => !dropped.includes(name));
  let written: Properties = { ...Object.fromEntries(kept), type };
  for (const [name, value] of Object.entries(needed)) {
    if (written[name] === undefined && !(name === 'choices' && written.source)) written = { ...written, [name]: value };
  }
  if (hasValue && !holdsData(field)) {
    const others = namesakesIn(outline, field.parent);
    const name = freeName(field.name || nameFromLabel(titleOf(field)), (one) =>
      others.some((other) => other.name === one),
    );
    written = Object.assign({ name }, written, { name }, outline.style === 'daybed' && { required: false });
  }

  let changed = setAt(base, path, written);
  if (to && inner) changed = setAt(changed, to, inner);
  const track: Track = from && to ? (old) => (startsWith(old, from) ? [...to, ...old.slice(from.length)] : old) : stay;
  const mended = keepMeaning(outline, edited(changed, path, track), plugins);
  if (!mended.ok) return mended;

  // What the new type refuses goes: a number's `min` on a date, say. A default is only checked once the rest is right.
  changed = mended.definition;
  for (let round = 0; round < 2; round++) {
    for (const { path: at, code } of newMistakes(definition, changed, plugins, track)) {
      const isOwn = at.length === path.length + 1 && startsWith(at, path) && code === 'bad_property';
      if ((isOwn || code === 'bad_default') && isRecord(getAt(changed, at.slice(0, -1)))) {
        changed = setAt(changed, at, isOwn ? needed[String(at.at(-1))] : undefined);
      }
    }
  }
  // A property that the new type needs, and only the author can give, is left to show as a mistake.
  const isToCome = ({ path: at }: Issue): boolean =>
    isSamePath(at.slice(0, -1), path) && getAt(changed, at) === undefined;
  const [mistake] = newMistakes(definition, changed, plugins, track).filter((issue) => !isToCome(issue));
  return mistake ? refusalOf(mistake) : { ...mended, definition: changed };
}
