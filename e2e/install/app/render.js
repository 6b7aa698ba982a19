import { readFileSync, writeFileSync } from 'node:fs';
import { createClient } from 'KIT/client';
import { parseDefinition } from 'KIT/spec';
import { renderToString } from 'react-dom/server';
import { app } from './app.js';

writeFileSync('dist/index.html', readFileSync('dist/index.html', 'utf8').replace('<!--form-->', renderToString(app)));
console.log(typeof createClient().source.search, parseDefinition([]).style);
