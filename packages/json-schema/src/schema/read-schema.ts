import { DefinitionError, type JsonObject, readJson } from '@formwork/spec';
import { isRecord } from '@formwork/spec/internal';
import { toJson } from '../adapter.ts';

/** A property is two levels of a schema: `properties`, and its name. */
const SCHEMA_LIMITS = { depth: 300, entries: 100_000 };

/** A copy of a document that was given as an object, as text or as bytes. Mistakes are reported under its `name`. */
export function readSchema(input: unknown, name?: string): JsonObject {
  function refuse(code: string, message: string): never {
    throw new DefinitionError([{ path: [], code, message: name ? `${name}: ${message}` : message }]);
  }

  let written = input;
  try {
    // Generators write bounds such as 2⁶³ − 1, which no double holds.
    if (typeof input === 'string' || input instanceof Uint8Array) written = readJson(input, { round: true });
  } catch (error) {
    refuse('syntax', (error as Error).message);
  }
  const { value, fault } = toJson(typeof written === 'boolean' ? { allOf: [written] } : written, SCHEMA_LIMITS);
  if (fault && fault.code !== 'not_json') refuse('limit', 'The schema is too large, or nested too many levels deep');
  return isRecord(value)
    ? (value as JsonObject)
    : refuse('bad_schema', 'A JSON Schema must be an object of plain JSON');
}
