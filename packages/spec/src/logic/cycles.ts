import type { DataField, FieldNode, GroupField } from '../tree.ts';
import type { Rule, Selection } from './rule.ts';

/** A rule, or a field with all that it holds. */
type Node = Rule | DataField;

/** A model's rules see nothing outside it, so no cycle passes through one. */
const endsHere = (field: DataField): boolean => field.kind === 'object' && field.model !== undefined;

/** The rules of a cycle, in the order in which they wait for each other, if there is one. */
export function findCycle(rules: Iterable<Rule>, groups: ReadonlyMap<FieldNode, GroupField>): Rule[] | undefined {
  /** The rules that decide whether a field has a value, and which. */
  function gatesOf(field: FieldNode): Rule[] {
    const group = groups.get(field);
    const { visibleWhen, compute, choicesWhen, rowsFrom } = field.logic ?? {};
    const own = [visibleWhen, compute, choicesWhen, rowsFrom].filter((rule) => rule !== undefined);
    return group ? [...own, ...gatesOf(group)] : own;
  }

  function needsOfSelection({ field, isWhole, parts }: Selection): Node[] {
    if (isWhole) return [field];
    return [...gatesOf(field), ...(endsHere(field) ? [] : [...parts.values()].flatMap(needsOfSelection))];
  }

  function needsOf(node: Node): Node[] {
    if ('inputs' in node) return node.inputs.flatMap(({ selection }) => needsOfSelection(selection));
    if (node.kind === 'value' || endsHere(node)) return gatesOf(node);
    return [...gatesOf(node), ...(node.kind === 'list' ? [node.item] : node.scope.members.values())];
  }

  // Depth first, on a stack of its own: a chain of rules may be as long as the form.
  const states = new Map<Node, 'open' | 'done'>();
  const trail: { node?: Node; needs: Node[] }[] = [{ needs: [...rules].toReversed() }];
  for (let top = trail.at(-1); top; top = trail.at(-1)) {
    const next = top.needs.pop();
    if (!next) {
      trail.pop();
      if (top.node) states.set(top.node, 'done');
    } else if (states.get(next) === 'open') {
      const cycle = trail.slice(trail.findIndex(({ node }) => node === next));
      return cycle.flatMap(({ node }) => (node && 'inputs' in node ? [node] : []));
    } else if (!states.has(next)) {
      states.set(next, 'open');
      trail.push({ node: next, needs: needsOf(next) });
    }
  }
  return undefined;
}
