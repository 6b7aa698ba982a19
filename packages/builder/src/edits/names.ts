import type { Path } from '@formwork/spec';
import { printName } from '@formwork/spec/formula';
import { outlineOf } from '@formwork/spec/inspect';
import { inOuterDefaults } from './defaults.ts';
import { renameKey, setAt } from './json.ts';
import { keepMeaning } from './keep-meaning.ts';
import { holdsData, namesakesIn, type Plugins } from './fields.ts';
import { edited, type EditResult, refuse } from './result.ts';

const MAX_LENGTH = 40;

/** "Date of birth" gives `date_of_birth`: a name that a formula can write bare. */
export function nameFromLabel(label: string, fallback = 'field'): string {
  const words = label
    .replace(/\{\{.*?\}\}|\]\(.*?\)|['’]/g, '')
    .normalize('NFC')
    .toLowerCase()
    .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu);
  const name = (words ?? []).reduce((start, word, index, all) => {
    const fits = index === 0 || all.slice(0, index + 1).join('_').length <= MAX_LENGTH;
    return fits ? (start ? `${start}_${word}` : word) : start;
  }, '');
  return !name ? fallback : printName([name]) === name ? name : `${fallback}_${name}`;
}

/** `name`, or the first of `name_2`, `name_3` and so on that is free. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  if (!isTaken(name)) return name;
  const stem = name.replace(/_\d{1,3}$/, '');
  let count = 2;
  while (isTaken(`${stem}_${count}`)) count++;
  return `${stem}_${count}`;
}

/** Renames a field, and with it each rule, `{{formula}}` and default that meant it. */
export function renameField(definition: unknown, path: Path, name: string, plugins?: Plugins): EditResult {
  const outline = outlineOf(definition, plugins);
  const field = outline.at(path);
  if (!field || field.isItem) return refuse(field ? 'list_item' : 'not_found');
  if (name === field.name) return edited(definition, path);
  if (!holdsData(field)) return edited(setAt(definition, [...path, 'name'], name || undefined), path);
  if (!name.trim()) return refuse('blank_name');
  if (namesakesIn(outline, field.parent).some((other) => other.name === name)) {
    return { ok: false, code: 'name_taken', params: { name } };
  }
  const renamed = inOuterDefaults(definition, outline, field).reduce(
    (root, at) => renameKey(root, at, name),
    setAt(definition, [...path, 'name'], name),
  );
  return keepMeaning(outline, edited(renamed, path), plugins);
}

/** Gives a field the name that `label` suggests, with a number if that is taken or would mislead a rule. */
export function nameAfterLabel(definition: unknown, path: Path, label: string, plugins?: Plugins): EditResult {
  const field = outlineOf(definition, plugins).at(path);
  if (!field) return refuse('not_found');
  let result: EditResult = edited(definition, path);
  if (field.isItem || !holdsData(field) || !label.trim()) return result;
  let misleading = 0;
  freeName(nameFromLabel(label), (name) => {
    const tried = renameField(definition, path, name, plugins);
    if (tried.ok) result = tried;
    return !tried.ok && (tried.code === 'name_taken' || ++misleading < 20);
  });
  return result;
}
