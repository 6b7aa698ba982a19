import { ensureSyntaxTree, syntaxTree } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import type { Path } from '@formwork/spec';

export type Node = ReturnType<typeof syntaxTree>['topNode'];

const VALUES = new Set(['Object', 'Array', 'String', 'Number', 'True', 'False', 'Null']);

export const treeOf = (state: EditorState): Node =>
  (ensureSyntaxTree(state, state.doc.length, 200) ?? syntaxTree(state)).topNode;

export const unquoted = (state: EditorState, { from, to }: Node): string =>
  state.sliceDoc(from, to).replace(/^["']|["']$/g, '');

function valuesIn(parent: Node): Node[] {
  const values: Node[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) {
    if (VALUES.has(child.name)) values.push(child);
    else if (child.name === 'ArrayValue') values.push(...valuesIn(child));
  }
  return values;
}

export const keyOf = (state: EditorState, property: Node): string =>
  property.firstChild ? unquoted(state, property.firstChild) : '';

export function valueIn(state: EditorState, parent: Node, key: string | number): Node | undefined {
  if (typeof key === 'number') return valuesIn(parent)[key];
  const property = parent.getChildren('Property').findLast((candidate) => keyOf(state, candidate) === key);
  return property && valuesIn(property)[0];
}

/** The text to mark for a path: its value or, for a large one or one that is missing, the line where that starts. */
export function rangeOf(state: EditorState, path: Path): { from: number; to: number } {
  let node = valuesIn(treeOf(state))[0] ?? treeOf(state);
  for (const key of path) {
    const inner = valueIn(state, node, key);
    if (!inner) break;
    node = inner;
  }
  return {
    from: node.parent?.name === 'Property' ? node.parent.from : node.from,
    to: Math.min(node.to, state.doc.lineAt(node.from).to),
  };
}
