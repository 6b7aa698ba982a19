import { fromJsonSchema, isJsonSchema } from '@formwork/json-schema';
import { sparqlCheck } from '@formwork/sparql/check';
import { type FormSpec, parseDefinition, type ParseOptions, type Plugin } from '@formwork/spec';

/** How the server and `formwork check` both read a definition, or a JSON Schema. */
export function readDefinition(definition: unknown, { plugins = [], models }: ParseOptions = {}): FormSpec {
  if (isJsonSchema(definition)) return fromJsonSchema(definition).extend({ plugins });
  return parseDefinition(definition, { plugins: [sparqlCheck(), ...plugins], models });
}

/** All that a model's spec is made from, as JSON text. */
export interface Definitions {
  own: string;
  /** The models that it embeds, by id. Any other stays pending. */
  embedded: Map<string, string>;
  bytes: number;
}

export function readWithModels({ own, embedded }: Definitions, plugins: readonly Plugin[]): FormSpec {
  const models = new Map(Array.from(embedded, ([id, json]): [string, unknown] => [id, JSON.parse(json)]));
  return readDefinition(JSON.parse(own), { plugins, models: (id) => models.get(id) ?? null });
}
