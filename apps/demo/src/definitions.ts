import type { Client } from '@formwork/client';
import { fromJsonSchema, isJsonSchema } from '@formwork/json-schema';
import { maps } from '@formwork/maps/react-leaflet';
import type { Plugin } from '@formwork/react';
import { sparql } from '@formwork/sparql';
import { type FormSpec, parseDefinition, type Text } from '@formwork/spec';
import { Boundary, TILES } from './map/layers.ts';

/** A published form. */
export interface FormView {
  model: string;
  spec: FormSpec;
}

/** A published form, with the definition that its spec was made from. */
export interface ResultsView extends FormView {
  definition: unknown;
}

export const PLUGINS: Plugin[] = [maps({ tiles: TILES, layers: Boundary }), sparql()];

export const toSpec = (definition: unknown): FormSpec =>
  isJsonSchema(definition) ? fromJsonSchema(definition) : parseDefinition(definition);

export async function loadSpec(client: Client, model: string, signal: AbortSignal): Promise<FormSpec> {
  return toSpec((await client.getDefinition(model, { signal })).value);
}

/** The demo itself is in English. */
export const inEnglish = (text: Text | undefined): string =>
  (typeof text === 'object' ? (text.en ?? Object.values(text)[0]) : text) ?? '';

export const titleOf = ({ title }: Pick<FormSpec, 'title'>): string => inEnglish(title) || 'Untitled form';
