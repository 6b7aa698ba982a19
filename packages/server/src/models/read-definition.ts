import { fromJsonSchema, isJsonSchema } from '@formwork/json-schema';
import { sparqlCheck } from '@formwork/sparql/check';
import { type FormSpec, parseDefinition, type ParseOptions } from '@formwork/spec';

/** How the server and `formwork check` both read a definition, or a JSON Schema. */
export function readDefinition(definition: unknown, { plugins = [], models }: ParseOptions = {}): FormSpec {
  if (isJsonSchema(definition)) return fromJsonSchema(definition).extend({ plugins });
  return parseDefinition(definition, { plugins: [sparqlCheck(), ...plugins], models });
}
