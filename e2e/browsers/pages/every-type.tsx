import { maps } from '@formwork/maps/react-leaflet';
import { Form } from '@formwork/react';
import '@formwork/react/styles.css';
import { sparql } from '@formwork/sparql';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { FIELDS } from '../every-type.ts';

// The site refuses these.
const tiles = { url: '/tiles/{z}/{x}/{y}.png', attribution: 'Blocked tiles' };

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <Form
      definition={FIELDS}
      plugins={[maps({ tiles, center: [2, 48], zoom: 10 }), sparql()]}
      onSubmit={(values) => void (globalThis.sent = JSON.stringify(values))}
    />
  </StrictMode>,
);
