import type { Source } from '@formwork/spec';
import { RELATED, relatedSource } from '../../../../examples/related.ts';
import { serverSource } from '../session/session.ts';

const sourceOf = (model: string): Required<Source> => (RELATED.has(model) ? relatedSource : serverSource);

/** The models that the templates name are not on the server until a form is published. */
export const source: Source = {
  search: (model, ...rest) => sourceOf(model).search(model, ...rest),
  lookup: (model, ...rest) => sourceOf(model).lookup(model, ...rest),
  definition: (model, ...rest) => sourceOf(model).definition(model, ...rest),
};
