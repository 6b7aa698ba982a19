import type { Choice, Source } from '@formwork/spec';

export interface RelatedModel {
  definition: object;
  records: { id: string; name: string }[];
}

const listOf = (title: string, names: string[]): RelatedModel => ({
  definition: { title, fields: [{ name: 'name', type: 'string' }] },
  records: names.map((name, index) => ({ id: `r${index + 1}`, name })),
});

const within = { name: 'within', label: 'Larger place', type: 'object', model: 'place', required: false };

/** The models that the examples refer to. The studios are made up. */
export const RELATED: ReadonlyMap<string, RelatedModel> = new Map<string, RelatedModel>([
  [
    'studios',
    listOf('Studios', [
      'Harbour Light Pictures',
      'Nine Elms Studio',
      'Paper Moon Films',
      'Red Kite Animation',
      'Saltmarsh Cinema',
    ]),
  ],
  [
    'genres',
    listOf('Genres', [
      'Adventure',
      'Animation',
      'Comedy',
      'Documentary',
      'Drama',
      'Musical',
      'Science fiction',
      'Western',
    ]),
  ],
  ['place', { definition: { fields: [{ name: 'name', type: 'string' }, within] }, records: [] }],
]);

const choicesOf = (model: string): (Choice & { value: string; label: string })[] =>
  (RELATED.get(model)?.records ?? []).map(({ id, name }) => ({ value: id, label: name }));

/** Those models, from memory. */
export const relatedSource: Required<Source> = {
  search: async (model, query) =>
    choicesOf(model).filter(({ label }) => label.toLowerCase().includes(query.toLowerCase())),
  lookup: async (model, ids) => choicesOf(model).filter(({ value }) => ids.includes(value)),
  definition: async (model) => RELATED.get(model)?.definition,
};
