import { plainText } from '../json/plain-text.ts';
import { isRecord } from '../json/value.ts';
import type { Size } from '../tree.ts';
import { defineFieldType } from './field-type.ts';
import { isIri } from './helpers/iri.ts';
import { hasTemplatePlaceholder } from './helpers/template.ts';
import { checkText, LENGTH_PARAMETERS, readLength, textSchema } from './text.ts';

export type TriplePattern = { s?: string; p?: string; o?: string };

const VARIABLE = /^(?:|\*|\?[\p{L}\p{N}_]+)$/u;
const BLANK_NODE = /^_:[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u;
const PREFIX = /^(?:\p{L}[\p{L}\p{N}_.-]*)?:/u;

const isBracketed = (term: string): boolean => term.startsWith('<') && term.endsWith('>');

function isResource(term: string): boolean {
  if (isBracketed(term)) return isIri(term.slice(1, -1));
  // A prefix may hold characters that a scheme may not, or be empty.
  return isIri(term) || (PREFIX.test(term) && isIri(term.replace(PREFIX, 'prefix:')));
}

const PARTS = {
  s: {
    code: 'bad_subject',
    accepts: (term: string) => VARIABLE.test(term) || BLANK_NODE.test(term) || isResource(term),
  },
  p: { code: 'bad_predicate', accepts: (term: string) => VARIABLE.test(term) || isResource(term) },
  o: { code: 'bad_object', accepts: (term: string) => !isBracketed(term) || isResource(term) },
};

export const triplePattern = defineFieldType<TriplePattern>({
  name: 'triple-pattern',
  untouched: { s: '', p: '', o: '' },
  check(input, _options, context) {
    if (!isRecord(input)) return context.refuse('not_object');
    const pattern: Record<string, string> = {};
    for (const key of Object.keys(input)) if (!Object.hasOwn(PARTS, key)) context.warn('unknown_key', { key }, [key]);
    for (const [key, { code, accepts }] of Object.entries(PARTS)) {
      const written = input[key];
      if (typeof written !== 'string') {
        if (written !== null && written !== undefined) context.refuse(code, {}, [key]);
        continue;
      }
      const term = written.trim();
      const isLiteral = key === 'o' && !isBracketed(term);
      pattern[key] = isLiteral ? written : term;
      if (accepts(term)) continue;
      if (hasTemplatePlaceholder(term)) context.warn('template', {}, [key]);
      else context.refuse(code, {}, [key]);
    }
    return pattern;
  },
  jsonSchema: () => ({
    type: 'object',
    properties: { s: { type: 'string' }, p: { type: 'string' }, o: { type: 'string' } },
    additionalProperties: false,
  }),
  toEntries: (value, _options, { message }) =>
    ['subject', 'predicate', 'object'].map((part) => [
      message(part),
      (isRecord(value) && plainText(value[part.charAt(0)])) || message('any'),
    ]),
});

/** Only text here: the syntax check is large, so it comes as a plugin. */
export const sparqlQuery = defineFieldType<string, { length: Size; allowUpdate: boolean }>({
  name: 'sparql-query',
  input: 'verbatim',
  parameters: [
    { name: 'allowUpdate', label: 'Accept updates too', type: 'boolean', default: false },
    ...LENGTH_PARAMETERS,
  ],
  read: (reader) => ({ length: readLength(reader), allowUpdate: reader.boolean('allowUpdate') ?? false }),
  check: (input, { length }, context) => checkText(input, length, context),
  jsonSchema: ({ length }) => textSchema(length),
  display: 'code',
});
