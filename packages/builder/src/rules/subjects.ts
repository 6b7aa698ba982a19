import type { Translator } from '@formwork/spec';
import { printName } from '@formwork/spec/formula';
import { type DataNode, type NameContext, type OutlineField, resolveName, rowsOf } from '@formwork/spec/inspect';
import { startsWith } from '../edits/json.ts';
import { ancestry, innermostItem } from '../edits/data-nodes.ts';
import { type Traits, traitsOf } from './traits.ts';

/** Something that a rule can name from where it is written. */
export interface Subject {
  /** As a formula writes it. */
  name: string;
  /** With the labels of what it is in. */
  label: string;
  node: DataNode;
  /** The key of a matrix's row. */
  part?: string;
  /** It is a list of values, one from each row. */
  isColumn: boolean;
  /** A rule that read it would depend on itself. */
  isOwn: boolean;
  /** Worked out when asked for, since a long form has hundreds of subjects. */
  traits(this: void): Traits;
}

const everyMember = (node: DataNode): DataNode[] =>
  [...innermostItem(node).members.values()].flatMap((member) => [member, ...everyMember(member)]);

/** In the order of the form. A field that a nearer one of its name hides is left out. */
export function subjectsOf(context: NameContext, owner: OutlineField | undefined, translator: Translator): Subject[] {
  const [root = context.scope] = ancestry(context.scope);
  const decidesValue = ['visibleWhen', 'compute', 'choicesWhen', 'rowsFrom'].includes(context.property);
  return everyMember(root).flatMap((node): Subject[] => {
    const line = ancestry(node).filter(({ value }) => value.name);
    for (let from = line.length - 1; from >= 0; from--) {
      const steps = line.slice(from).map(({ value }) => value.name);
      const meaning = resolveName(context, steps.join('.'), true);
      if (typeof meaning !== 'object' || meaning.node !== node || meaning.tail.length > 0) continue;
      const { field } = node;
      const subject: Subject = {
        name: printName(steps),
        label: line.map(({ value }) => translator.text(value.label)).join(' › '),
        node,
        isColumn: [...meaning.rows.values()].includes('*'),
        isOwn:
          decidesValue &&
          !!owner &&
          !!field &&
          (startsWith(field.path, owner.path) || startsWith(owner.path, field.path)),
        traits: () => traitsOf(node),
      };
      const parts = rowsOf(node.value).map(({ value, label }): Subject => ({
        ...subject,
        name: printName([...steps, String(value)]),
        label: `${subject.label} › ${translator.text(label)}`,
        part: String(value),
        traits: () => ({ kind: 'choice', choices: subject.traits().choices }),
      }));
      return [subject, ...parts];
    }
    return [];
  });
}
