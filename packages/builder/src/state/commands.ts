// What a button, a key and a drag all do to the selected field, with what is said of it.
import type { Path } from '@formwork/spec';
import type { OutlineField } from '@formwork/spec/inspect';
import {
  deleteField,
  dependentsOf,
  duplicateField,
  type EditResult,
  getAt,
  isSamePath,
  isText,
  moveField,
  nameAfterLabel,
  type Position,
  setText,
} from '../edits/index.ts';
import { typeNameOf } from './kinds.ts';
import { cardAround, cardOf, cardsIn, labelOf, siblingsOf } from './cards.ts';
import type { Tools } from './context.ts';
import type { Edit, FocusTarget } from './editor.ts';
import { positionsBeside } from './positions.ts';

export const changed = (definition: unknown, path: Path): EditResult => ({
  ok: true,
  definition,
  path,
  track: (old) => old,
});

export function selectedCard({ editor }: Tools): OutlineField | undefined {
  const field = editor.state.outline.at(editor.state.selected);
  return field && cardOf(field);
}

/** Something to call any field by. */
export const titleOf = (tools: Tools, field: OutlineField): string =>
  labelOf(field, tools.translator) || typeNameOf(tools, field);

/** Says where the selected field now stands. */
export function announcePlace(tools: Tools, code: 'added' | 'moved'): void {
  const { editor, say, announce } = tools;
  const field = selectedCard(tools);
  if (!field) return;
  const container = cardAround(field);
  const params = {
    field: titleOf(tools, field),
    place: container ? titleOf(tools, container) : say('the_form'),
    number: Number(field.path.at(-1)) + 1,
    count: siblingsOf(editor.state.outline, field).length,
  };
  announce(say(code, params));
}

/** Moves a field to the first of `positions` that will take it. */
export function move(tools: Tools, path: Path, positions: readonly Position[], focus: FocusTarget = 'card'): void {
  const { editor, plugins } = tools;
  const [first, ...others] = positions;
  if (!first) return tools.announce(tools.say('cannot_move'));
  const edit: Edit = (definition) =>
    others.reduce(
      (result, position) => (result.ok ? result : moveField(definition, path, position, plugins)),
      moveField(definition, path, first, plugins),
    );
  if (editor.apply(edit, { focus })) announcePlace(tools, 'moved');
}

export function nudge(tools: Tools, by: 1 | -1, focus?: FocusTarget): void {
  const field = selectedCard(tools);
  if (field) move(tools, field.path, positionsBeside(tools.editor.state.outline, field, by), focus);
}

export function duplicate(tools: Tools): void {
  const field = selectedCard(tools);
  if (!field) return;
  const edit: Edit = (definition) => duplicateField(definition, field.path, tools.plugins);
  if (tools.editor.apply(edit, { focus: 'card', nameFollows: true })) announcePlace(tools, 'added');
}

/** Asks first where more than the field itself would go. */
export function remove(tools: Tools, isConfirmed = false): void {
  const { editor, plugins } = tools;
  const field = selectedCard(tools);
  if (!field) return;
  const takesMore = cardsIn(field).length > 0 || dependentsOf(editor.state.definition, field.path, plugins).length > 0;
  if (takesMore && !isConfirmed) return editor.update({ isDeleting: true });
  const title = titleOf(tools, field);
  if (editor.apply((definition) => deleteField(definition, field.path, plugins), { focus: 'card' })) {
    tools.announce(tools.say('deleted', { field: title }));
  }
}

export function undo({ editor, announce, say }: Tools): void {
  if (editor.undo()) announce(say('undone'));
}

export function redo({ editor, announce, say }: Tools): void {
  if (editor.redo()) announce(say('redone'));
}

/** Of a text in several languages, it changes the one that is on screen. */
export function withText({ translator }: Tools, definition: unknown, at: Path, text: string): unknown {
  const old = getAt(definition, at);
  const languages = isText(old) && typeof old === 'object' ? Object.keys(old) : [];
  const shown = translator.text(Object.fromEntries(languages.map((language) => [language, language])));
  return setText(definition, at, text, shown || translator.locale);
}

export function relabel(tools: Tools, path: Path, label: string): Edit {
  const follows = tools.editor.state.unnamed.some((one) => isSamePath(one, path));
  return (definition) => {
    const labelled = withText(tools, definition, [...path, 'label'], label);
    return follows ? nameAfterLabel(labelled, path, label, tools.plugins) : changed(labelled, path);
  };
}
