// Renders a form in the skin that is named, in plain Node.
import { Form } from 'KIT/react';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';

const name = process.argv[2];
const { [name]: skin } = await import(`KIT/${name}`);
const definition = [{ name: 'agreed', type: 'boolean' }];
console.log(renderToString(createElement(Form, { definition, plugins: [skin()] })));
