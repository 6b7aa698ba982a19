// After fields are renamed or moved, makes each name in each rule stand for the field that it stood for before.
import type { Path } from '@formwork/spec';
import {
  contextOf,
  type DataNode,
  dataNodeOf,
  type Meaning,
  type NameContext,
  type NameMention,
  type Outline,
  outlineOf,
  resolveName,
  rulesOf,
} from '@formwork/spec/inspect';
import { startsWith } from './json.ts';
import { type Plugins, titleOf } from './fields.ts';
import type { Edited, EditResult, Track } from './result.ts';
import { applyChanges, type Change, changeName } from './rewrite.ts';
import { ancestry, isRepeatedRow } from './data-nodes.ts';

type Counterpart = (node: DataNode | undefined) => DataNode | undefined;

const isSpelledOut = (row: string | undefined): boolean => row === '*' || /^\d+$/.test(row ?? '');

function counterpartIn(after: Outline, track: Track): Counterpart {
  return (node) => {
    if (!node?.field) return node && dataNodeOf(after);
    const path = track(node.field.path);
    const field = path && after.at(path);
    const found = field && dataNodeOf(after, field);
    return isRepeatedRow(node) ? found?.item : found;
  };
}

/** The same field, in the same rows. A field that leaves or joins the rule's own row is still that field. */
function isSame(old: Meaning, now: NameMention['meaning'], counterpart: Counterpart): boolean {
  if (typeof now !== 'object' || now.node !== counterpart(old.node) || now.tail.join('.') !== old.tail.join('.'))
    return false;
  // A rule about a list, such as a loop over it, says nothing of an object.
  if (now.node.value.kind !== old.node.value.kind) return false;
  const listsAbove = ({ node }: Meaning): DataNode[] => ancestry(node.parent).filter((one) => one.item);
  const was = new Map(listsAbove(old).map((list) => [counterpart(list), old.rows.get(list)]));
  const is = new Map<DataNode | undefined, string | undefined>(
    listsAbove(now).map((list) => [list, now.rows.get(list)]),
  );
  return [...was.keys(), ...is.keys()].every((list) =>
    was.has(list) && is.has(list) ? was.get(list) === is.get(list) : !isSpelledOut(was.get(list) ?? is.get(list)),
  );
}

/** Ways to write the path to a field, from each thing that it is inside. Those like the author's come first. */
function spellings(
  old: Meaning,
  counterpart: Counterpart,
  context: NameContext,
): [steps: string[], hasKeyword: boolean][] {
  const rows = new Map([...old.rows].map(([list, row]) => [counterpart(list), row]));
  const line = ancestry(counterpart(old.node));
  const paths = line.toReversed().map((start) => {
    const steps = line.slice(line.indexOf(start) + 1).flatMap((node) => {
      const row = rows.get(node.parent) ?? '';
      return node.parent?.item ? (/^\d+$/.test(row) ? [row] : []) : [node.value.name];
    });
    return [...steps, ...old.tail];
  });
  const keyword = old.keyword ?? (context.language === 'formula' ? 'this' : 'current');
  const bare = paths.filter((steps) => steps.length > 0).map((steps): [string[], boolean] => [steps, false]);
  const keyed = paths.map((steps): [string[], boolean] => [[keyword, ...steps], true]);
  return old.keyword ? [...keyed, ...bare] : [...bare, ...keyed];
}

/** The change that a name needs: none, one, or `false` where no spelling reaches its field. */
function mend(source: unknown, mention: NameMention, base: NameContext, counterpart: Counterpart): Change[] | false {
  const { meaning, place, name } = mention;
  if (typeof meaning !== 'object') return [];
  const loops = mention.context.loops.map(({ row, partOf, isReduce }) => ({
    row: counterpart(row),
    partOf: counterpart(partOf),
    isReduce,
  }));
  const context = { ...base, language: mention.context.language, loops };
  const reaches = (path: string, isBraced?: boolean): boolean =>
    isSame(meaning, resolveName(context, path, isBraced), counterpart);
  if (reaches(name, !Array.isArray(place) && place.steps[0]?.isBraced)) return [];
  const fits = spellings(meaning, counterpart, context).filter(([steps, hasKeyword]) =>
    reaches(steps.join('.'), !hasKeyword),
  );
  // A path that the author wrote in full stays so.
  const length = name.split('.').length;
  const found =
    fits.find(([steps, hasKeyword]) => hasKeyword === !!meaning.keyword && steps.length === length) ?? fits[0];
  return found ? [changeName(source, mention, ...found)] : false;
}

/**
 * `edit` has changed the structure of `before`, and no rule yet. With `within`, only the rules in that field are
 * mended.
 */
export function keepMeaning(before: Outline, edit: Edited, plugins?: Plugins, within: Path = []): EditResult {
  const after = outlineOf(edit.definition, plugins);
  const counterpart = counterpartIn(after, edit.track);
  let { definition } = edit;
  for (const { site, names } of rulesOf(before)) {
    const from = site.field?.path ?? before.path;
    const path = site.field ? edit.track(from) : after.path;
    if (!path || !startsWith(from, within)) continue;
    const context = contextOf(after, site.field && after.at(path), site.property);
    const changes: Change[] = [];
    for (const mention of names) {
      const mended = mend(site.written, mention, context, counterpart);
      if (!mended) {
        const target = typeof mention.meaning === 'object' ? titleOf(mention.meaning.node.field) : mention.name;
        const params = { field: titleOf(site.field), property: site.property, target };
        return { ok: false, code: 'rule_breaks', params, path: from };
      }
      changes.push(...mended);
    }
    definition = applyChanges(definition, [...path, ...site.at], changes);
  }
  return { ...edit, definition };
}
