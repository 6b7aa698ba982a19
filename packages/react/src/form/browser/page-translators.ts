// A page translator swaps text nodes for <font> elements. React would go on writing to the nodes that it made, and
// throw on removing one. So an element gets its own nodes back when React next touches them, and is translated afresh.

interface Swap {
  /** The element's children, as React left them. */
  own: Node[];
  fonts: Node[];
}

const swaps = new WeakMap<Node, Swap>();
const homes = new WeakMap<Node, Node>();
const CHILD_METHODS = ['appendChild', 'insertBefore', 'removeChild'] as const;
let observer: MutationObserver | undefined;
/** Until the observer hears of it. */
let isTranslating = false;
let isTranslated = false;

const isFont = ({ nodeName }: Node): boolean => nodeName === 'FONT';
const hasFont = (nodes: NodeList): boolean => Array.prototype.some.call(nodes, isFont);

function restore(parent: Node): void {
  const { own = [], fonts = [] } = swaps.get(parent) ?? {};
  swaps.delete(parent);
  for (const method of CHILD_METHODS) Reflect.deleteProperty(parent, method);
  const shown = fonts.filter((font) => font.parentNode === parent);
  // React replaces a lone text as a whole, translation and all.
  if (shown.length === 0) return;
  for (const font of shown) parent.removeChild(font);
  own.reduceRight<Node | null>(
    (next, node) => (node.parentNode === parent ? node : parent.insertBefore(node, next)),
    null,
  );
}

/** An element's children before some changes to them. */
function childrenBefore(parent: Node, changes: MutationRecord[]): Node[] {
  let nodes: Node[] = [...parent.childNodes];
  for (const { addedNodes, removedNodes, previousSibling } of changes.toReversed()) {
    const added = new Set(addedNodes);
    nodes = nodes.filter((node) => !added.has(node));
    nodes.splice(previousSibling ? nodes.indexOf(previousSibling) + 1 : 0, 0, ...removedNodes);
  }
  return nodes;
}

function remember(parent: Node, changes: MutationRecord[]): void {
  const before = childrenBefore(parent, changes);
  // A translator may do an element in several goes.
  const own = (before.some(isFont) && swaps.get(parent)?.own) || before;
  swaps.set(parent, { own, fonts: [...parent.childNodes].filter((node) => !own.includes(node)) });
  for (const node of own.filter(({ isConnected }) => !isConnected)) {
    homes.set(node, parent);
    observer?.observe(node, { characterData: true });
  }
  // On this element alone, and only until it is restored.
  for (const method of CHILD_METHODS) {
    Reflect.set(parent, method, (node: Node, next: Node | null) => {
      // The translator calls these too, and its next go must not undo its last.
      if (isFont(node)) isTranslating = true;
      if (!isTranslating) restore(parent);
      return Node.prototype[method].call(parent, node, next);
    });
  }
}

function onChanges(records: MutationRecord[]): void {
  isTranslating = false;
  // Most pages are never translated.
  if (!(isTranslated ||= records.some(({ addedNodes }) => hasFont(addedNodes)))) return;
  const changes = new Map<Node, MutationRecord[]>();
  for (const { target, addedNodes } of records) if (!isFont(target) && hasFont(addedNodes)) changes.set(target, []);
  for (const record of records) changes.get(record.target)?.push(record);
  changes.forEach((list, parent) => remember(parent, list));
  for (const { target } of records) {
    const home = homes.get(target);
    if (home && !target.isConnected) restore(home);
  }
}

/** It lasts as long as the element, since a hidden form is translated and updated too. `missed` came before this code did. */
export function allowTranslation(root: Element, missed: MutationRecord[]): void {
  observer ??= new MutationObserver(onChanges);
  observer.observe(root, { childList: true, subtree: true });
  onChanges(missed);
}
