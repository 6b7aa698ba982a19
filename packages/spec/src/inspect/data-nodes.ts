// The values of an outline, each with what it is inside. The parser's own fields do not know their parents.
import { holdsData } from '../logic/site.ts';
import type { DataField } from '../tree.ts';
import type { Outline, OutlineField } from './outline.ts';

/** A value in a record. A field that its `size` repeats has two: the list, and its row. */
export interface DataNode {
  readonly value: DataField;
  /** Missing for the record itself. */
  readonly field: OutlineField | undefined;
  readonly parent: DataNode | undefined;
  /** An object's, by name. Those of another model are not known. */
  readonly members: ReadonlyMap<string, DataNode>;
  /** A list's row. */
  readonly item: DataNode | undefined;
}

const nodes = new WeakMap<DataField, DataNode>();

const membersOf = (fields: readonly OutlineField[]): OutlineField[] =>
  fields.flatMap((field) => (field.kind === 'group' ? membersOf(field.children) : field));

function build(
  value: DataField,
  field: OutlineField | undefined,
  parent: DataNode | undefined,
  inside: readonly OutlineField[],
): DataNode {
  const node = { value, field, parent, members: new Map<string, DataNode>(), item: undefined as DataNode | undefined };
  nodes.set(value, node);
  if (value.kind === 'list') {
    const item = value.repeats ? field : inside[0];
    node.item = build(value.item, item, node, item?.children ?? []);
  }
  for (const member of value.kind === 'list' ? [] : membersOf(inside)) {
    const built = holdsData(member.node) && build(member.node, member, node, member.children);
    // Of two with one name, the first counts.
    if (built && value.kind === 'object' && value.scope.members.get(member.name) === member.node)
      node.members.set(member.name, built);
  }
  return node;
}

/** The node of one of the parser's fields, once its outline's have been asked for. */
export const nodeFor = (value: DataField): DataNode | undefined => nodes.get(value);

/** The value that a field holds or, without a field, the whole record. A group or an annotation has none. */
export function dataNodeOf({ root, fields }: Outline, field?: OutlineField): DataNode | undefined {
  const record = nodes.get(root) ?? build(root, undefined, undefined, fields);
  return !field ? record : holdsData(field.node) ? nodes.get(field.node) : undefined;
}
