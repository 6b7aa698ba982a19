// What most forms never need, as one chunk: a form that needs any of it makes one request.
export { Answer } from '../document/answer.tsx';
export { keepDraft } from '../drafts/keep-draft.ts';
export { Pages } from '../pages/pages.tsx';
export { Mapping } from '../widgets/mapping.tsx';
export { ShapeEditor } from '../widgets/shape/shape-editor.tsx';
export { TripleEditor } from '../widgets/triple.tsx';
export { AnyList, IdList } from '../widgets/value-rows.tsx';
