import { isArray } from '../json/value.ts';
import type { FieldNode } from '../tree.ts';
import { choiceRows } from './columns.ts';
import { isTruthy, type Rule } from './rule.ts';

/** Whether a value is on offer. What is none of the choices, such as the text of "Other", is the type's to check. */
export type Offer = (value: unknown) => boolean;

/** Makes a rule whose result is an `Offer`, so that checking one answer does not ask every choice. */
export function askOfChoices(rule: Rule, field: FieldNode): Rule {
  const choices = choiceRows(field);
  return {
    ...rule,
    evaluate(values, context): Offer {
      const answers = new Map<unknown, boolean>();
      return (value) => {
        const choice = choices.get(value);
        if (choice && !answers.has(value)) answers.set(value, isTruthy(rule.evaluate(values, context, choice)));
        return answers.get(value) ?? true;
      };
    },
  };
}

/** An answer without the choices that are not on offer. It is the same one if they all are. */
export function keepOffered(answer: unknown, isOffered: Offer): unknown {
  if (!isArray(answer)) return isOffered(answer) ? answer : undefined;
  const kept = answer.filter(isOffered);
  return kept.length === answer.length ? answer : kept.length > 0 ? kept : undefined;
}
