import type { Choice, ValueField } from '@formwork/spec';
import { choicesOf, type DataNode, kindOf } from '@formwork/spec/inspect';

export type ValueKind =
  | 'text'
  | 'number'
  | 'date'
  | 'datetime'
  | 'time'
  | 'boolean'
  | 'choice'
  | 'choices'
  | 'list'
  | 'other';

/** What a rule can ask of a field. */
export interface Traits {
  kind: ValueKind;
  choices: readonly Choice[];
}

function valueKindOf(field: ValueField, hasChoices: boolean): ValueKind {
  const { geometry, scale, display, input = 'json' } = field.fieldType;
  const kind = kindOf(field);
  if (geometry || ['toGeometry', 'files', 'rows'].some((trait) => trait in field.fieldType)) return 'other';
  if (typeof kind === 'object') return hasChoices ? 'choices' : 'list';
  if (kind !== 'text' && kind !== 'unknown' && (kind !== 'number' || !hasChoices || scale)) return kind;
  if (hasChoices) return 'choice';
  if (scale === 'date' || display === 'time') return 'date';
  return kind === 'text' || input !== 'json' ? 'text' : 'other';
}

/** Goes by what the type declares and never by its name, so that a plugin's type works too. */
export function traitsOf({ value: field, item }: DataNode): Traits {
  if (item) {
    const { kind, choices } = traitsOf(item);
    return { kind: kind === 'choice' ? 'choices' : 'list', choices };
  }
  if (field.kind !== 'value') return { kind: 'other', choices: [] };
  const choices = choicesOf(field);
  return { kind: valueKindOf(field, choices.length > 0), choices };
}
