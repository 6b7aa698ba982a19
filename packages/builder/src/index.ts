export { Builder, type BuilderProps } from './builder.tsx';
export { RuleEditor, type RuleEditorProps } from './rules/index.ts';
