// For tools that need to know what a definition means: editors, importers and views of results. No form loads this.
export { type Kind, kindOfField as kindOf } from './advice/kinds.ts';
export { labelFromName } from './definition/text.ts';
export { checkFormula, type FormulaIssue } from './inspect/check-formula.ts';
export { type DataNode, dataNodeOf } from './inspect/data-nodes.ts';
export { type Draft, type DraftEntry, parseDraft, printDraft } from './inspect/draft.ts';
export { type FieldPath, fieldPaths, fieldsNamed, valuesAt } from './inspect/field-paths.ts';
export { contextOf, loopOver, type Meaning, type NameContext, resolveName } from './inspect/names.ts';
export { type Outline, type OutlineField, outlineOf } from './inspect/outline.ts';
export { type NameMention, namesIn, rulesOf, type ValueMention, type WrittenRule } from './inspect/references.ts';
export { RULE_PROPERTIES, takesRule } from './inspect/rule-sites.ts';
export { isSecret, isSensitive } from './inspect/secrets.ts';
export { itemOf } from './logic/names.ts';
export { choicesOf, relationOf, rowsOf } from './traits/traits.ts';
