// What a name in a rule stands for. The compilers find it; this says it in an outline's terms.
import { resolve } from '../formula/resolve.ts';
import { findVariable } from '../logic/compile.ts';
import { EVERY_ROW, type Target } from '../logic/names.ts';
import { type RulePlace, select, type Surroundings } from '../logic/rule.ts';
import { attempt } from '../traits/traits.ts';
import { type DataNode, dataNodeOf, nodeFor } from './data-nodes.ts';
import type { Outline, OutlineField } from './outline.ts';

/** The entry that an `each`, or a JsonLogic loop, has reached. */
export interface Loop {
  /** Set where that is a row of a known list. */
  readonly row?: DataNode;
  /** Set where it is a part of one field's value, such as one of several choices. */
  readonly partOf?: DataNode;
  readonly isReduce?: boolean;
}

/** Where a name is written. */
export interface NameContext {
  readonly language: 'formula' | 'logic';
  readonly property: string;
  /** The object whose fields are looked at first. */
  readonly scope: DataNode;
  /** What `this` stands for. */
  readonly own: DataNode | undefined;
  /** Outermost first. */
  readonly loops: readonly Loop[];
}

/** The field that a name leads to. */
export interface Meaning {
  readonly node: DataNode;
  /** The rest of the path, inside the value. */
  readonly tail: readonly string[];
  /** Which row of each list on the way: its number, `*` for every one, or a loop's. Any other list gives the rule's own row. */
  readonly rows: ReadonlyMap<DataNode, string>;
  /** The word that stands for where the path starts, such as `this`. */
  readonly keyword?: string;
}

/** `choice` is the choice that `choicesWhen` asks about, and `entry` is a loop's, of which nothing more is known. */
export type Resolution = Meaning | 'choice' | 'entry' | undefined;

const ABOUT_EACH_ROW = ['choicesWhen', 'sourceParams'];
const NOWHERE = { start: 0, end: 0 };

/** For a formula in a property of `field`, or of the form itself. */
export function contextOf(outline: Outline, field: OutlineField | undefined, property: string): NameContext {
  let outer = field?.parent;
  while (outer && outer.kind !== 'object') outer = outer.parent;
  const [around, node] = [dataNodeOf(outline, outer) as DataNode, dataNodeOf(outline, field)];
  const own = field?.repeats && ABOUT_EACH_ROW.includes(property) ? node?.item : node;
  return { language: 'formula', property, scope: around.item ?? around, own, loops: [] };
}

function surroundingsOf(node: DataNode | undefined): Surroundings | undefined {
  const outer = node && surroundingsOf(node.parent);
  return node?.value.kind === 'object' ? { scope: node.value.scope, outer } : outer;
}

export const placeOf = ({ scope, own, property }: NameContext): RulePlace => ({
  around: surroundingsOf(scope) as Surroundings,
  own: own?.value,
  property,
  maxDepth: 128,
  meter: { spend() {} },
  advisor: undefined,
  warn() {},
});

/** Climbs from the field that was found to where its path starts, taking back one key at each step. */
function meaningOf(
  { selection, keys, tail = [] }: Partial<Target> & Pick<Target, 'keys'>,
  loop?: number,
): Meaning | undefined {
  const node = selection && nodeFor(selection.field);
  const rows = new Map<DataNode, string>();
  const passed = keys.slice(0, keys.length - tail.length);
  for (let at = node?.parent; at; at = at.parent) {
    const key = passed.pop() ?? (loop === undefined ? undefined : `loop ${loop}`);
    if (at.item && key !== undefined) rows.set(at, key === EVERY_ROW ? '*' : key);
  }
  return node && { node, tail, rows };
}

/** A part of one field's value has no field of its own. */
function inEntry({ loops }: NameContext, tail: string[], keyword: string | undefined): Resolution {
  const { partOf } = loops.at(-1) ?? {};
  const meaning = partOf && meaningOf({ selection: select(partOf.value), keys: tail, tail }, loops.length - 1);
  return meaning ? { ...meaning, keyword } : 'entry';
}

function inFormula(context: NameContext, name: string, isBraced: boolean): Resolution {
  const [first = '', ...rest] = name.split('.');
  const rows = context.loops.map(({ row }) => row && select(row.value));
  const steps = [{ ...NOWHERE, name, isBraced }];
  const found = attempt(() => resolve({ ...NOWHERE, kind: 'name', steps }, rows, placeOf(context), []));
  const keyword = !isBraced && first.toLowerCase() === 'this' ? first : undefined;
  if (!found?.target) return found && (keyword ? inEntry(context, rest, keyword) : 'choice');
  const meaning = meaningOf(found.target, found.loop);
  return meaning && { ...meaning, keyword };
}

function inLogic(context: NameContext, name: string): Resolution {
  const { loops, property } = context;
  const path = name === '' ? [] : name.split('.');
  if (path[0] === 'choice' && property === 'choicesWhen') return 'choice';
  const loop = loops.at(-1);
  const reached = loop && { row: loop.row && select(loop.row.value), isReduce: loop.isReduce ?? false };
  const [input, target] = attempt(() => findVariable(name, reached, placeOf(context))) ?? [];
  if (!target || input) return target && meaningOf(target);
  const keyword = loop?.isReduce ? path[0] : undefined;
  const keys = target.keys.slice(keyword ? 1 : 0);
  if (!target.selection) return keyword === 'accumulator' ? 'entry' : inEntry(context, keys, keyword);
  const meaning = meaningOf({ ...target, keys }, loops.length - 1);
  return meaning && { ...meaning, keyword };
}

/** What a dotted name stands for. `isBraced` says that a formula has its first step in braces, where it is no keyword. */
export const resolveName = (context: NameContext, name: string, isBraced = false): Resolution =>
  context.language === 'formula' ? inFormula(context, name, isBraced) : inLogic(context, name);

/** What a loop over `source` reaches. */
export function loopOver(source: Resolution): Loop {
  if (typeof source !== 'object' || source.tail.length > 0) return {};
  const { node, rows } = source;
  if (node.item) return { row: node.item };
  return [...rows.values()].includes('*') ? { row: node } : node.value.kind === 'value' ? { partOf: node } : {};
}
