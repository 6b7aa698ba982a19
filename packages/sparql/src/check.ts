import { type FieldType, fieldTypes, type Plugin } from '@formwork/spec';
import { hasTemplatePlaceholder } from '@formwork/spec/internal';
import { en } from './messages.ts';
import { paramsOf } from './syntax/mistake.ts';

const MAX_BUSY_MS = 20;

let turn: Promise<unknown> = Promise.resolve();
let busyFor = 0;

/** Queries are parsed one at a time, with pauses, so that a record full of them cannot hold a server or a page. */
function inTurn<Value>(work: () => Value): Promise<Value> {
  const result = turn.then(async () => {
    if (busyFor > MAX_BUSY_MS) busyFor = await new Promise<number>((resolve) => setTimeout(resolve, 0, 0));
    const start = performance.now();
    const value = work();
    busyFor += performance.now() - start;
    return value;
  });
  turn = result.catch(() => {});
  return result;
}

const sparqlQuery: FieldType<string, { allowUpdate: boolean }> = {
  ...(fieldTypes().get('sparql-query') as FieldType<string, { allowUpdate: boolean }>),
  async checkAsync(query, { allowUpdate }, context) {
    const { findMistakes } = await import('./syntax/find-mistakes.ts');
    const mistakes = await inTurn(() => findMistakes(query, allowUpdate));
    // A placeholder excuses what cannot be parsed, but not an update that can.
    const mistake = mistakes.find(({ code }) => code === 'sparql_update') ?? mistakes[0];
    if (!mistake) return;
    if (mistake.code !== 'sparql_update' && hasTemplatePlaceholder(query)) context.warn('template');
    else context.refuse(mistake.code, paramsOf(query, mistake));
  },
};

const PLUGIN: Plugin = { types: [sparqlQuery], messages: { en } };

/** Makes `validateAsync` check the syntax of `sparql-query` fields. The parser loads when the first one is checked. */
export function sparqlCheck(): Plugin {
  return PLUGIN;
}
