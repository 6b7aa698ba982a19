import type { Meta } from '@storybook/react-vite';
import { typeStory } from '../../../stories/kit/type-story.tsx';
import { sparql } from './index.ts';

export default { title: 'Types/RDF' } satisfies Meta;

const plugins = [sparql()];
const QUERY = `PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
# Everything with an English label
SELECT ?thing ?label WHERE {
  ?thing rdfs:label ?label
  FILTER(LANG(?label) = "en")
}`;

export const Query = {
  name: 'sparql-query',
  ...typeStory({
    plugins,
    field: { name: 'query', type: 'sparql-query' },
    filled: QUERY,
    invalid: 'SELECT ?name WHERE {\n  ?who foaf:name ?name\n}',
  }),
};

export const Triple = {
  name: 'triple-pattern',
  ...typeStory({
    plugins,
    field: { name: 'pattern', type: 'triple-pattern', hint: 'Type “label” or “foaf:” for suggestions' },
    filled: { s: '?town', p: 'rdfs:label', o: 'Ely' },
    invalid: { s: 'a town' },
  }),
};
