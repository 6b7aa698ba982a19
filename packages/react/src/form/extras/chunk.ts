// What most forms never need, as one chunk: a form that needs any of it makes one request.
export { keepDraft } from '../../state/drafts/keep-draft.ts';
export { FieldAnswer } from '../document/field-answer.tsx';
export { Pages } from '../steps/pages.tsx';
export { RichText } from '../rich-text/rich-text.tsx';
export { Table } from '../table/table.tsx';
export { RestoredNotice } from '../notices/restored-notice.tsx';
