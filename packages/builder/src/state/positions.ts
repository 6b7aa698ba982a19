// Where a click on the palette adds a field, and where a key moves one.
import type { Outline, OutlineField } from '@formwork/spec/inspect';
import { type Position, positionAfter } from '../edits/index.ts';
import { cardAround, cardOf, isStep, siblingsOf } from './cards.ts';

const indexOf = (field: OutlineField): number => Number(field.path.at(-1));

/** After the selected field, or in the selected container. A new container goes only into a step. */
export function positionForNew(outline: Outline, selected: OutlineField | undefined, isContainer: boolean): Position {
  const last = outline.fields.at(-1);
  const card = selected ? cardOf(selected) : isStep(outline, last) ? last : undefined;
  if (!card) return {};
  return card.fieldsPath && (!isContainer || isStep(outline, card)) ? { parent: card.path } : positionAfter(card.path);
}

/** The next gaps up or down, nearest first: into the neighbour, past it, or out of the container. */
export function positionsBeside(outline: Outline, field: OutlineField, by: 1 | -1): Position[] {
  const into = ({ path }: OutlineField): Position => ({ parent: path, index: by > 0 ? 0 : undefined });
  const past = (other: OutlineField): Position => ({
    parent: other.parent?.path,
    index: indexOf(other) + (by > 0 ? 1 : 0),
  });
  const neighbour = siblingsOf(outline, field)[indexOf(field) + by];
  if (neighbour) {
    return neighbour.fieldsPath && !isStep(outline, field) ? [into(neighbour), past(neighbour)] : [past(neighbour)];
  }
  const container = cardAround(field);
  if (!container) return [];
  if (!isStep(outline, container)) return [past(container)];
  // Between two steps, a field would be a step of its own.
  const next = outline.fields[indexOf(container) + by];
  return next ? [isStep(outline, next) ? into(next) : past(container)] : [];
}
