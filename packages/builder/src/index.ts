export { Builder, type BuilderProps } from './builder.tsx';
export { RuleEditor } from './lazy-rule-editor.tsx';
export type { RuleEditorProps } from './rules/index.ts';
