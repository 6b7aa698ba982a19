// Reads a definition, and loads only what it needs.
import type { Plugin } from '@formwork/react';
import { type FormSpec, readJson } from '@formwork/spec';
import { fieldPaths, readSpec } from '@formwork/spec/internal';

export interface LoadedForm {
  spec: FormSpec;
  plugins: Plugin[];
}

interface Request {
  definition: unknown;
  src: string | undefined;
  locale: string | undefined;
  hasTiles: boolean;
  signal: AbortSignal;
}

const LANGUAGES = new Map<string, () => Promise<Plugin>>([
  ['ar', async () => (await import('@formwork/react/locales/ar')).ar],
  ['de', async () => (await import('@formwork/react/locales/de')).de],
  ['es', async () => (await import('@formwork/react/locales/es')).es],
  ['fr', async () => (await import('@formwork/react/locales/fr')).fr],
]);

async function fetchText(src: string, signal: AbortSignal): Promise<string> {
  const response = await fetch(src, { signal });
  if (!response.ok) throw new Error(`${src} answered ${response.status}`);
  return response.text();
}

async function toSpec(written: unknown): Promise<FormSpec> {
  const data = typeof written === 'string' ? readJson(written) : written;
  if (Array.isArray(data) || ['fields', 'definition'].some((key) => key in Object(data))) return readSpec(data, {});
  const { fromJsonSchema, isJsonSchema } = await import('@formwork/json-schema');
  return isJsonSchema(data) ? fromJsonSchema(data) : readSpec(data, {});
}

export async function loadForm({ definition, src, locale, hasTiles, signal }: Request): Promise<LoadedForm> {
  const loadLanguage = LANGUAGES.get(locale?.split('-')[0]?.toLowerCase() ?? '');
  const [spec, ...languages] = await Promise.all([
    definition === undefined ? fetchText(src ?? '', signal).then(toSpec) : toSpec(definition),
    loadLanguage?.(),
    loadLanguage && import('./translations.ts').then(({ translations }) => translations),
  ]);
  const fields = fieldPaths(spec).flatMap(({ item }) => (item.kind === 'value' ? item : []));
  // A model that is embedded may hold anything.
  const mayHold = (test: (field: (typeof fields)[number]) => unknown): boolean =>
    fields.some(test) || spec.references.some(({ pending }) => pending);
  const more = await Promise.all([
    mayHold(({ fieldType }) => fieldType.geometry) &&
      import('@formwork/maps').then(({ maps }) => maps(hasTiles ? {} : { tiles: false })),
    mayHold(({ type }) => type === 'sparql-query' || type === 'triple-pattern') &&
      import('@formwork/sparql').then(({ sparql }) => sparql()),
  ]);
  return { spec, plugins: [...languages, ...more].flatMap((plugin) => plugin || []) };
}
