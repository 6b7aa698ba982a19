import type { Plugin } from '@formwork/react';
import { sparqlCheck } from './check.ts';
import { QueryWidget } from './editor/query-widget.tsx';
import { TripleWidget } from './terms/triple-widget.tsx';

const PLUGIN: Plugin = { ...sparqlCheck(), widgets: { 'sparql-query': QueryWidget, 'triple-pattern': TripleWidget } };

/** The syntax check, an editor for queries, and suggestions in triple patterns. Each loads on demand. */
export function sparql(): Plugin {
  return PLUGIN;
}
