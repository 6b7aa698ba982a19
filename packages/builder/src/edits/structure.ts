// Adding, moving and copying fields.
import type { Path } from '@formwork/spec';
import { type Outline, outlineOf } from '@formwork/spec/inspect';
import { leaveDefaults } from './defaults.ts';
import { getAt, isArray, isSamePath, type Properties, setAt, startsWith, updateAt } from './json.ts';
import { keepMeaning } from './keep-meaning.ts';
import { unlessMistaken } from './mistakes.ts';
import { freeName, nameFromLabel } from './names.ts';
import { membersOf, namesakesIn, type Plugins, titleOf } from './fields.ts';
import { edited, type EditResult, refuse, type Track } from './result.ts';

/** A gap between fields, counted as they stand before the edit. */
export interface Position {
  /** The group, step, object or list of objects. Missing for the top level. */
  parent?: Path;
  /** Missing for the end. */
  index?: number;
}

/** How paths change when an entry is put in at `at`, or taken from there. */
export function shift(at: Path, by: 1 | -1): Track {
  const depth = at.length - 1;
  return (path) => {
    const index = path[depth];
    if (typeof index !== 'number' || index < Number(at[depth]) || !startsWith(path, at.slice(0, -1))) return path;
    return by < 0 && index === at[depth] ? undefined : path.with(depth, index + by);
  };
}

const insertAt = (definition: unknown, at: Path, field: unknown): unknown =>
  updateAt(definition, at.slice(0, -1), (list) => (isArray(list) ? list : []).toSpliced(Number(at.at(-1)), 0, field));

function pathOf(definition: unknown, outline: Outline, { parent, index = Infinity }: Position): Path | undefined {
  if (outline.style !== 'walls' && outline.style !== 'daybed') return undefined;
  const list = !parent || isSamePath(parent, outline.path) ? outline.fieldsPath : outline.at(parent)?.fieldsPath;
  const fields = list && (getAt(definition, list) ?? []);
  return list && isArray(fields) ? [...list, Math.max(0, Math.min(index, fields.length))] : undefined;
}

/** Names the new field, or those of a new group, so that no other has its name and no rule takes it for another. */
function withFreeNames(before: Outline, definition: unknown, at: Path, isStrict: boolean, plugins?: Plugins): unknown {
  const after = outlineOf(definition, plugins);
  const added = after.at(at);
  if (!added) return definition;
  const others = isStrict ? before.all : namesakesIn(after, added.parent).filter(({ path }) => !startsWith(path, at));
  const taken = new Set(others.flatMap(({ name }) => [name, name.split('.')[0]]));
  const members = membersOf([added]);
  return (added.name && !members.includes(added) ? [added, ...members] : members).reduce((root, field) => {
    const isSiblings = (name: string): boolean => members.some((other) => other !== field && other.name === name);
    const wanted = field.name || nameFromLabel(field.properties.label ? titleOf(field) : (field.fieldType?.name ?? ''));
    const name = freeName(wanted, (one) => taken.has(one) || (one !== field.name && isSiblings(one)));
    taken.add(name);
    if (field.name) return setAt(root, [...field.path, 'name'], name);
    return updateAt(root, field.path, (written) => Object.assign({ name }, written, { name }));
  }, definition);
}

/** As the rules in a new field see things: a name that it shares with a neighbour means its own field. */
function withoutNamesakes(definition: unknown, at: Path, plugins?: Plugins): unknown {
  const outline = outlineOf(definition, plugins);
  const added = outline.at(at);
  const own = added ? membersOf([added]) : [];
  return namesakesIn(outline, added?.parent)
    .filter((other) => !own.includes(other) && own.some(({ name }) => name === other.name))
    .reduce((root, { path }) => setAt(root, [...path, 'name'], undefined), definition);
}

/** Puts a field in. Where it has no name, or one that is taken, it gets a free one, and its inner rules follow. */
export function insertField(definition: unknown, position: Position, field: Properties, plugins?: Plugins): EditResult {
  const before = outlineOf(definition, plugins);
  const at = pathOf(definition, before, position);
  if (!at) return refuse('not_container');
  const inserted = insertAt(definition, at, field);
  const insert = (isStrict: boolean): EditResult => {
    const named = edited(withFreeNames(before, inserted, at, isStrict, plugins), at);
    const inner = keepMeaning(outlineOf(withoutNamesakes(inserted, at, plugins), plugins), named, plugins, at);
    return inner.ok ? keepMeaning(before, { ...inner, track: shift(at, 1) }, plugins) : inner;
  };
  const plain = insert(false);
  return plain.ok ? plain : insert(true);
}

/** Puts a copy after a field. The copy's rules mean the copy's own fields, and all other rules the originals. */
export function duplicateField(definition: unknown, path: Path, plugins?: Plugins): EditResult {
  const before = outlineOf(definition, plugins);
  const field = before.at(path);
  if (!field || field.isItem) return refuse(field ? 'list_item' : 'not_found');
  const at = path.with(-1, Number(path.at(-1)) + 1);
  const track = shift(at, 1);
  const toCopy: Track = (old) => (startsWith(old, path) ? [...at, ...old.slice(at.length)] : track(old));
  const copied = withFreeNames(before, insertAt(definition, at, getAt(definition, path)), at, true, plugins);
  const inner = keepMeaning(before, edited(copied, at, toCopy), plugins, path);
  return inner.ok ? keepMeaning(before, { ...inner, track }, plugins) : inner;
}

/** Moves a field and rewrites the names that must change, or refuses if a rule would lose its meaning. */
export function moveField(definition: unknown, path: Path, position: Position, plugins?: Plugins): EditResult {
  const before = outlineOf(definition, plugins);
  const field = before.at(path);
  if (!field || field.isItem) return refuse(field ? 'list_item' : 'not_found');
  const gap = pathOf(definition, before, position);
  if (!gap) return refuse('not_container');
  if (gap.length > path.length && startsWith(gap, path)) return refuse('into_itself');
  const [out, at] = [shift(path, -1), shift(path, -1)(gap) ?? path];
  if (isSamePath(at, path)) return edited(definition, path);

  const parent = before.at(gap.slice(0, -2));
  const neighbours = namesakesIn(before, parent);
  const moving = membersOf([field]);
  const staysInObject = moving.every((member) => neighbours.includes(member));
  const clash = !staysInObject && moving.find(({ name }) => name && neighbours.some((other) => other.name === name));
  if (clash) return { ok: false, code: 'name_taken', params: { name: clash.name } };

  const freed = staysInObject ? definition : leaveDefaults(definition, before, [field]);
  let written = getAt(freed, path);
  // Whether `{{…}}` is a formula depends on what the field is in.
  const changesMarkdown = field.markdown !== (parent ?? before).markdown && field.properties.markdown === undefined;
  if (changesMarkdown && JSON.stringify(written).includes('{{')) {
    written = setAt(written, ['markdown'], field.markdown);
  }
  const left = setAt(freed, path, undefined);
  const track: Track = (old) =>
    startsWith(old, path) ? [...at, ...old.slice(path.length)] : shift(at, 1)(out(old) ?? old);
  return unlessMistaken(
    definition,
    keepMeaning(before, edited(insertAt(left, at, written), at, track), plugins),
    plugins,
  );
}
