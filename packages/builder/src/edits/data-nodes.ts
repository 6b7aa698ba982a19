import type { DataNode } from '@formwork/spec/inspect';

export const isRepeatedRow = ({ parent }: DataNode): boolean => parent?.value.kind === 'list' && parent.value.repeats;
/** From the record down to the node. */
export const ancestry = (node: DataNode | undefined): DataNode[] => (node ? [...ancestry(node.parent), node] : []);
export const innermostItem = (node: DataNode): DataNode => (node.item ? innermostItem(node.item) : node);
