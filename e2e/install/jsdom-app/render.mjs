import { maps } from '@formwork/maps';
import { Form } from '@formwork/react';
import { sparql } from '@formwork/sparql';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';

const definition = [
  { name: 'names', type: 'string', size: '1+', default: ['Harbour'] },
  { name: 'place', type: 'point', default: [13.4, 52.5] },
  { name: 'query', type: 'sparql-query', default: 'ASK {}' },
  { name: 'pairs', type: 'mapping', default: { key: 'paired' } },
  { name: 'more', type: 'form', fields: [{ name: 'colour', type: 'enum', choices: ['Teal'], widget: 'search' }] },
];
const defaults = { prefill: { more: { colour: 'Teal' } }, plugins: [maps({ tiles: false }), sparql()] };
console.log(renderToString(createElement(Form, { definition, ...defaults, onSubmit() {} })));
