export { FieldRuleEditor, type FieldRuleEditorProps } from './field-rule-editor.tsx';
export { RuleEditor, type RuleEditorProps } from './rule-editor.tsx';
export type { RuleProperty } from './rule-scope.ts';
