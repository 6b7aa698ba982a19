import { fromJsonSchema } from 'KIT/json-schema';
import { maps } from './maps.js';
import { Form } from 'KIT/react';
import { fr } from 'KIT/react/locales/fr';
import { sparql } from 'KIT/sparql';
import { createElement, StrictMode } from 'react';

const definition = [
  { name: 'name', type: 'string', default: 'Harbour' },
  { name: 'length', type: 'int', compute: { var: 'name.length' } },
  { name: 'place', type: 'point', required: true },
  { name: 'query', type: 'sparql-query', default: 'ASK {}' },
  { name: 'pattern', type: 'triple-pattern', default: { s: 'urn:subject' } },
  { name: 'pairs', type: 'mapping', default: { key: 'paired' } },
  { name: 'colour', type: 'enum', choices: ['Teal'], widget: 'search', default: 'Teal' },
];

export const app = createElement(
  StrictMode,
  null,
  createElement(Form, {
    definition,
    plugins: [maps(), sparql(), fr],
    locale: 'fr',
    onSubmit: (values) => void (globalThis.sent = values),
  }),
  createElement(Form, {
    definition: fromJsonSchema({ properties: { day: { type: 'string', format: 'date' } } }),
    defaultValues: { day: '2030-01-02' },
    readOnly: true,
  }),
);
