// Pure functions from a definition to a definition. None changes its input, and each shares what it leaves alone, so
// undo is going back to the earlier object. A field is known by its path in the definition: `['fields', 0, 'fields', 2]`.
export { changeType } from './change-type.ts';
export { changeChoiceValue, choicesFromText, pasteChoices } from './choices.ts';
export { deleteField, type Dependent, dependentsOf } from './delete.ts';
export { getAt, isSamePath, isSet, startsWith } from './json.ts';
export { nameAfterLabel, nameFromLabel, renameField } from './names.ts';
export { addField, holdsFields, type NewField, positionAfter, type Starters } from './new-field.ts';
export { fieldAround, hasParameter, holdsData } from './fields.ts';
export { setProperty } from './properties.ts';
export type { Edited, EditResult, Refusal, Track } from './result.ts';
export { duplicateField, insertField, moveField, type Position } from './structure.ts';
export { isText, languagesOf, missingTexts, setText, type TextEntry, textIn, textsOf } from './texts.ts';
