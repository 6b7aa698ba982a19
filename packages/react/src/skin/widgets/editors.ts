// The larger widgets, as one chunk that loads when the first of them is shown.
export { Mapping } from './mapping.tsx';
export { ShapeEditor } from './shape/shape-editor.tsx';
export { TripleEditor } from './triple.tsx';
export { AnyList, IdList } from './value-rows.tsx';
