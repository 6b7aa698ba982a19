// What a name in a rule stands for. The parser answers this only for a definition with no mistakes, and a builder's
// often has some, so its lookup is done here on the outline. `random-edits.test.ts` holds the two together.
import { holdsData, membersOf, type Outline, type OutlineField } from './outline.ts';

/** A value in a record. A field that its `size` repeats has two: the list, and its row. */
export interface DataNode {
  /** An object of another model is a plain value here, since its fields are not known. */
  kind: 'value' | 'object' | 'list';
  /** Empty for a row, and for the record itself. */
  name: string;
  field: OutlineField | undefined;
  parent: DataNode | undefined;
  members: Map<string, DataNode>;
  item?: DataNode;
}

export interface DataTree {
  root: DataNode;
  nodes: Map<OutlineField, DataNode>;
}

const trees = new WeakMap<Outline, DataTree>();

export function dataTreeOf(outline: Outline): DataTree {
  const known = trees.get(outline);
  if (known) return known;
  const nodes = new Map<OutlineField, DataNode>();

  function addMembers(node: DataNode, fields: OutlineField[]): DataNode {
    for (const field of membersOf(fields)) {
      const member = build(field, node);
      if (field.name && !node.members.has(field.name)) node.members.set(field.name, member);
    }
    return node;
  }
  function build(field: OutlineField, parent: DataNode, isRow = false): DataNode {
    const node: DataNode = { kind: 'value', name: isRow ? '' : field.name, field, parent, members: new Map() };
    const [item] = field.children;
    if (!isRow) nodes.set(field, node);
    if (field.repeats && !isRow) return Object.assign(node, { kind: 'list', item: build(field, node, true) });
    if (field.kind === 'list' && item) return Object.assign(node, { kind: 'list', item: build(item, node) });
    if (field.kind !== 'object' || !field.fieldsPath) return node;
    return addMembers(Object.assign(node, { kind: 'object' }), field.children);
  }

  const root: DataNode = { kind: 'object', name: '', field: undefined, parent: undefined, members: new Map() };
  const tree = { root: addMembers(root, outline.fields), nodes };
  trees.set(outline, tree);
  return tree;
}

export const isRepeatedRow = (node: DataNode): boolean => !!node.field && node.parent?.field === node.field;
export const ancestry = (node: DataNode | undefined): DataNode[] => (node ? [...ancestry(node.parent), node] : []);
export const innermostItem = (node: DataNode): DataNode => (node.item ? innermostItem(node.item) : node);

/** The entry that an `each`, or a JsonLogic loop, has reached. */
export interface Loop {
  /** Set where that is a row of a known list. */
  row?: DataNode;
  /** Set where it is a part of one field's value, such as one of several choices. */
  partOf?: DataNode;
  isReduce?: boolean;
}

/** Where a name is written. */
export interface Context {
  language: 'formula' | 'logic';
  property: string;
  /** The object whose fields are looked at first. */
  scope: DataNode;
  own: DataNode | undefined;
  /** Outermost first. */
  loops: readonly Loop[];
}

/** For a rule of `field`, or of the form itself. */
export function contextOf(outline: Outline, field: OutlineField | undefined, property: string): Context {
  const { root, nodes } = dataTreeOf(outline);
  let outer = field?.parent;
  while (outer && outer.kind !== 'object') outer = outer.parent;
  const around = outer && nodes.get(outer);
  const node = field ? (holdsData(field) ? nodes.get(field) : undefined) : root;
  const isAboutRow = field?.repeats && (property === 'choicesWhen' || property === 'sourceParams');
  const own = isAboutRow ? node?.item : node;
  return { language: 'formula', property, scope: around ? innermostItem(around) : root, own, loops: [] };
}

export const EVERY_ROW = '*';

export interface Meaning {
  node: DataNode;
  /** The rest of the path, inside the value. */
  tail: string[];
  /** Which row of each list on the way: a number, `EVERY_ROW`, or a loop's. Any other list gives the rule's own row. */
  rows: Map<DataNode, string>;
  /** The word that stands for where the path starts, if there is one. */
  keyword?: string;
}

function memberAt(node: DataNode, steps: readonly string[]): [DataNode, string[]] | undefined {
  // A name may have dots in it, and the longest wins.
  for (let count = steps.length; count > 0; count--) {
    const member = node.members.get(steps.slice(0, count).join('.'));
    if (member) return [member, steps.slice(count)];
  }
  return undefined;
}

function follow(node: DataNode, steps: string[], spreads: boolean, rows: Meaning['rows']): Meaning | undefined {
  const [step] = steps;
  if (step === undefined || node.kind === 'value') return { node, tail: steps, rows };
  if (!node.item) {
    const found = memberAt(node, steps);
    return found && follow(...found, spreads, rows);
  }
  if (/^\d+$/.test(step)) return follow(node.item, steps.slice(1), spreads, rows.set(node, step));
  const isCount = step === 'length' && !node.item.members.has(step);
  if (spreads && !isCount) return follow(node.item, steps, spreads, rows.set(node, EVERY_ROW));
  return steps.join('.') === 'length' ? { node, tail: steps, rows } : undefined;
}

function inForm(scope: DataNode, path: string[], spreads: boolean): Meaning | undefined {
  for (const node of ancestry(scope).toReversed()) {
    const found = node.kind === 'object' && path.length > 0 && follow(node, path, spreads, new Map());
    if (found) return found;
  }
  return undefined;
}

function inLoop({ row, partOf }: Loop, index: number, path: string[], spreads: boolean): Meaning | undefined {
  const start = row ?? partOf;
  const lists = ancestry(start?.parent).filter((node) => node.item);
  return start && follow(start, path, spreads, new Map(lists.map((list) => [list, `loop ${index}`])));
}

/** `choice` is the choice that `choicesWhen` asks about, and `entry` is a loop's, of which nothing more is known. */
export type Resolution = Meaning | 'choice' | 'entry' | undefined;

const under = (keyword: string | undefined, meaning: Meaning | undefined): Meaning | undefined =>
  meaning && { ...meaning, keyword };

function resolveInFormula({ loops, own, scope }: Context, path: string[], keyword: string): Resolution {
  const last = loops.at(-1);
  if (keyword === 'this') {
    if (!last || last.row?.kind === 'object') return own && under(path[0], follow(own, path.slice(1), true, new Map()));
    return under(path[0], inLoop(last, loops.length - 1, path.slice(1), false)) ?? 'entry';
  }
  for (const [index, loop] of [...loops.entries()].toReversed()) {
    const found = loop.row?.kind === 'object' && inLoop(loop, index, path, true);
    if (found) return found;
  }
  return inForm(scope, path, true);
}

function resolveInLogic({ loops, own, scope, property }: Context, path: string[]): Resolution {
  const loop = loops.at(-1);
  if (loop) {
    const keyword = loop.isReduce ? path[0] : undefined;
    const isEntry = !loop.isReduce || keyword === 'current';
    const entry = isEntry && under(keyword, inLoop(loop, loops.length - 1, path.slice(keyword ? 1 : 0), false));
    if (isEntry ? !loop.row : keyword === 'accumulator') return entry || 'entry';
    const isOuter = loop.row?.kind === 'value' && !loop.isReduce && inForm(scope, path, false);
    if (entry && !isOuter) return entry;
  }
  if (path.length === 0 && property === 'checks' && own) return { node: own, tail: [], rows: new Map() };
  return inForm(scope, path, false);
}

/** `isBraced` says that a formula has the first step in braces, where it is no keyword. */
export function resolve(context: Context, name: string, isBraced = false): Resolution {
  const path = name === '' ? [] : name.split('.');
  const isFormula = context.language === 'formula';
  const keyword = (isFormula ? (isBraced ? '' : path[0]?.toLowerCase()) : path[0]) ?? '';
  if (keyword === 'choice' && context.property === 'choicesWhen') return 'choice';
  return isFormula ? resolveInFormula(context, path, keyword) : resolveInLogic(context, path);
}

/** What a loop over `source` reaches. */
export function loopOver(source: Resolution): Loop {
  if (typeof source !== 'object' || source.tail.length > 0) return {};
  const { node, rows } = source;
  if (node.item) return { row: node.item };
  return [...rows.values()].includes(EVERY_ROW) ? { row: node } : node.kind === 'value' ? { partOf: node } : {};
}
