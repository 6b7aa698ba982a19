import type { Meta } from '@storybook/react-vite';
import { typeStory } from '../../../../../stories/kit/type-story.tsx';

export default { title: 'Types/RDF without the plugin' } satisfies Meta;

export const Triple = {
  name: 'triple-pattern',
  ...typeStory({
    field: { name: 'pattern', type: 'triple-pattern' },
    filled: { s: '', p: 'rdf:type', o: '<http://schema.org/Place>' },
    invalid: { p: 'is a' },
  }),
};

export const Query = {
  name: 'sparql-query',
  ...typeStory({ field: { name: 'query', type: 'sparql-query' }, filled: 'SELECT * WHERE {\n  ?s ?p ?o\n}' }),
};
