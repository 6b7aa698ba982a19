// A form as it comes, with both plugins and a draft, beside a read-only JSON Schema form and a map.
// The builder is there for its CSS token.
import { Builder } from '@formwork/builder';
import '@formwork/builder/styles.css';
import { fromJsonSchema } from '@formwork/json-schema';
import { FeatureMap, maps } from '@formwork/maps';
import { Form } from '@formwork/react';
import '@formwork/react/styles.css';
import { sparql } from '@formwork/sparql';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';

const plugins = [maps({ tiles: false, center: [2, 48], zoom: 4 }), sparql()];
const survey = [
  { name: 'at', type: 'point', default: [2, 48] },
  { name: 'site', type: 'string', required: true, hint: 'Its usual name' },
  { name: 'link', type: 'uri' },
  { name: 'extra', type: 'json' },
  { name: 'birds', type: 'string', size: '1+', default: ['Wren', 'Rook'] },
  { name: 'query', type: 'sparql-query', default: 'ASK { ?s ?p ?o }' },
] as const;
const book = fromJsonSchema<{ title: string }>({ type: 'object', properties: { title: { type: 'string' } } });

function App() {
  const [shown, show] = useState('');
  return (
    <>
      <Form
        definition={survey}
        plugins={plugins}
        className="survey"
        aria-label="Survey"
        draftKey="survey"
        draftStorage={sessionStorage}
        messages={{ submit: 'Report' }}
        onSubmit={({ site, at, birds, query }) => show([site, at, birds, query].join(' | '))}
      />
      <Form definition={book} defaultValues={{ title: 'Lalka' }} readOnly />
      <FeatureMap
        label="Sites"
        tiles={false}
        features={[{ id: 'a', geometry: { type: 'Point', coordinates: [2, 48] }, category: 0 }]}
        categories={['Marsh']}
        otherLabel="Other"
        renderPopup={(id) => <p>Site {id}</p>}
      />
      <Builder className="survey" value={{ fields: [] }} onChange={() => {}} />
      <output>{shown}</output>
    </>
  );
}

createRoot(document.querySelector('main')!).render(<App />);
