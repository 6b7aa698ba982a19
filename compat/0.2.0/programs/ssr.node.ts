import assert from 'node:assert/strict';
import { Form } from '@formwork/react';
import { fr } from '@formwork/react/locales/fr';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';

const definition = [{ name: 'town', type: 'string', label: { en: 'Town', fr: 'Ville' } }];
const html = renderToString(
  createElement(Form, { definition, defaultValues: { town: 'Łódź' }, locale: 'fr', plugins: [fr], id: 'trip' }),
);
for (const part of ['<form', 'id="trip"', 'Ville', 'value="Łódź"', 'Envoyer']) assert(html.includes(part), part);
