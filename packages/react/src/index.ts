export * from './core.ts';
export { defaultComponents, ShapeEditor, TripleEditor } from './default-skin.ts';
export { Frame } from './skin/parts/frame.tsx';
export { NumberBox } from './skin/widgets/number.tsx';
export type { PartType, ShapePart } from './skin/widgets/shape/parts.ts';
export type { ShapeEditorProps, ShapeViewProps } from './skin/widgets/shape/shape-editor.tsx';
export type { TermBoxProps, TripleEditorProps } from './skin/widgets/triple.tsx';
export { Fields, Form } from './with-default-skin.tsx';
