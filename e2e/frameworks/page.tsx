// Everything that Formwork draws, on one page. `?mui=dark` adds MUI's baseline.
import { maps } from 'formwork/maps';
import { Form } from 'formwork/react';
import { sparql } from 'formwork/sparql';
import CssBaseline from '@mui/material/CssBaseline';
import { createTheme, ThemeProvider } from '@mui/material/styles';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { EVERY_TYPE, EVERY_VALUE } from '../../packages/react/src/testing/every-type.ts';

const plugins = [maps({ tiles: false, center: [2, 48], zoom: 4 }), sparql()];
const steps = {
  title: 'Grant',
  description: 'In two steps',
  layout: 'pages',
  fields: [
    { type: 'group', label: 'You', fields: [{ name: 'name', type: 'string', default: 'Ada' }] },
    { type: 'group', label: 'Plan', fields: [{ name: 'site', type: 'url', default: 'https://example.org' }] },
  ],
};
const rich = [
  { name: 'at', type: 'point', default: [2, 48] },
  { name: 'query', type: 'sparql-query', default: 'SELECT ?s { ?s a "bird" } # all' },
  { name: 'guests', type: 'object', size: '1+', fields: [{ name: 'guest', type: 'string', placeholder: 'A name' }] },
  { name: 'bird', type: 'enum', widget: 'search', choices: ['Wren', 'Rook', 'Kite'] },
];

function Page() {
  const [mode, setMode] = useState(new URLSearchParams(location.search).get('mui'));
  return (
    <>
      {mode && (
        <ThemeProvider theme={createTheme({ palette: { mode } })}>
          <CssBaseline />
        </ThemeProvider>
      )}
      <div>
        <Form id="rich" definition={rich} plugins={plugins} />
        <Form id="steps" definition={steps} />
        <Form id="document" definition={EVERY_TYPE} defaultValues={EVERY_VALUE} readOnly />
      </div>
      <Form id="filled" definition={EVERY_TYPE} defaultValues={EVERY_VALUE} />
      <Form id="errors" definition={EVERY_TYPE} />
      <button onClick={() => setMode(mode === 'dark' ? 'light' : 'dark')}>Switch theme</button>
    </>
  );
}

createRoot(document.querySelector('main')).render(<Page />);
