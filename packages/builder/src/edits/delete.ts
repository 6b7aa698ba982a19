import type { Path } from '@formwork/spec';
import { findFormulas } from '@formwork/spec/formula';
import {
  type NameMention,
  type Outline,
  type OutlineField,
  outlineOf,
  rulesOf,
  type WrittenRule,
} from '@formwork/spec/inspect';
import { leaveDefaults } from './defaults.ts';
import { fromText, getAt, isSamePath, setAt, splice, startsWith } from './json.ts';
import { keepMeaning } from './keep-meaning.ts';
import type { Plugins } from './fields.ts';
import { edited, type EditResult, refuse } from './result.ts';
import { shift } from './structure.ts';

/** A property whose rule or `{{formula}}` reads some field. */
export interface Dependent {
  /** Missing for the form's own description. */
  field: OutlineField | undefined;
  property: string;
}

/** The rules outside a field that name it or something in it, each with only those names. */
function rulesAbout(outline: Outline, path: Path): WrittenRule[] {
  const isAbout = ({ meaning }: NameMention): boolean =>
    typeof meaning === 'object' && !!meaning.node.field && startsWith(meaning.node.field.path, path);
  return rulesOf(outline)
    .filter(({ site }) => !site.field || !startsWith(site.field.path, path))
    .map((reading) => ({ ...reading, names: reading.names.filter(isAbout) }))
    .filter(({ names }) => names.length > 0);
}

/** What `deleteField` would take away besides the field, to be shown first. */
export function dependentsOf(definition: unknown, path: Path, plugins?: Plugins): Dependent[] {
  return rulesAbout(outlineOf(definition, plugins), path)
    .map(({ site: { field, property } }) => ({ field, property }))
    .filter((one, index, all) => one.field !== all[index - 1]?.field || one.property !== all[index - 1]?.property);
}

function withoutRule(definition: unknown, owner: Path, { site, names }: WrittenRule): unknown {
  if (site.isText) {
    const starts = names.flatMap(({ place }) => (Array.isArray(place) ? [] : [place.start]));
    const text = findFormulas(String(site.written))
      .filter(({ start, end }) => starts.some((at) => at >= start && at < end))
      .reduceRight((rest, { start, end }) => splice(rest, [start, end], '…'), String(site.written));
    return setAt(definition, [...owner, ...site.at], text);
  }
  // One check or one parameter goes, and the property too once it has no others.
  const property = [...owner, site.property];
  const isLast = site.at.length === 1 || Object.keys(fromText(getAt(definition, property)) ?? {}).length === 1;
  return setAt(definition, isLast ? property : [...owner, ...site.at.slice(0, 2)], undefined);
}

/** Deletes a field with the rules that read it, which would else be mistakes or come to mean another of its name. */
export function deleteField(definition: unknown, path: Path, plugins?: Plugins): EditResult {
  const outline = outlineOf(definition, plugins);
  const field = outline.at(path);
  if (!field || field.isItem) return refuse(field ? 'list_item' : 'not_found');
  const freed = rulesAbout(outline, path).reduceRight(
    (root, reading) => withoutRule(root, reading.site.field?.path ?? outline.path, reading),
    leaveDefaults(definition, outline, [field]),
  );
  const last = (field.parent?.children ?? outline.fields).length - 1;
  const next =
    last === 0 ? (field.parent?.path ?? []) : isSamePath(path, path.with(-1, last)) ? path.with(-1, last - 1) : path;
  return keepMeaning(outlineOf(freed, plugins), edited(setAt(freed, path, undefined), next, shift(path, -1)), plugins);
}
