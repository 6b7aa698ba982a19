import type { Text, Translator } from '@formwork/spec';
import { isRecord, startsWith } from '../edits/json.ts';
import { hasParameter, type OutlineField, type Plugins } from '../edits/outline.ts';
import { printName } from '../edits/rewrite.ts';
import { ancestry, type Context, type DataNode, EVERY_ROW, innermostItem, resolve } from '../edits/scope.ts';
import { labelFromName } from '../edits/texts.ts';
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

function labelOf({ properties: { label }, name }: OutlineField, { text }: Translator): string {
  const written = typeof label === 'string' || isRecord(label) ? String(text(label as Text)) : '';
  return written || labelFromName(name);
}

const everyMember = (node: DataNode): DataNode[] =>
  [...innermostItem(node).members.values()].flatMap((member) => [member, ...everyMember(member)]);

/** In the order of the form. A field that a nearer one of its name hides is left out. */
export function subjectsOf(
  context: Context,
  owner: OutlineField | undefined,
  plugins: Plugins,
  translator: Translator,
): Subject[] {
  const [root = context.scope] = ancestry(context.scope);
  const decidesValue = ['visibleWhen', 'compute', 'choicesWhen'].includes(context.property);
  return everyMember(root).flatMap((node): Subject[] => {
    const line = ancestry(node).filter(({ name }) => name);
    for (let from = line.length - 1; from >= 0; from--) {
      const steps = line.slice(from).map(({ name }) => name);
      const meaning = resolve(context, steps.join('.'), true);
      if (typeof meaning !== 'object' || meaning.node !== node || meaning.tail.length > 0) continue;
      const { field } = node;
      const subject: Subject = {
        name: printName(steps),
        label: line.map((one) => one.field && labelOf(one.field, translator)).join(' › '),
        node,
        isColumn: [...meaning.rows.values()].includes(EVERY_ROW),
        isOwn:
          decidesValue &&
          !!owner &&
          !!field &&
          (startsWith(field.path, owner.path) || startsWith(owner.path, field.path)),
        traits: () => traitsOf(node, plugins),
      };
      const rows = hasParameter(field?.fieldType, 'rows') ? (subject.traits().rows ?? []) : [];
      const parts = rows.map(({ value, label }): Subject => ({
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
