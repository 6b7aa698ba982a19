import {
  DefinitionError,
  type FieldType,
  fieldTypes,
  type FormSpec,
  type Json,
  type JsonObject,
  parseDefinition,
  type ParseOptions,
  type Plugin,
  type Size,
  readJson,
} from '@formwork/spec';
import { isRecord, withStandardSchema } from '@formwork/spec/internal';
import { createAdapter, toJson } from './adapter.ts';
import { en } from './messages.ts';
import { SchemaValidator } from './schema/validator.ts';
import { asFields, ShapeBuilder } from './shapes/builder.ts';
import { submitButtonOf } from './shapes/ui.ts';

/** react-jsonschema-form's `uiSchema`. */
export type UiSchema = Readonly<Record<string, unknown>>;

/** A property is two levels of a schema: `properties`, and its name. */
const SCHEMA_LIMITS = { depth: 300, entries: 100_000 };
const ANY_SIZE: Size = { min: 0, max: Infinity };

/** The schema has the last word, so the types only choose widgets: each takes whatever it is given. */
function withoutRules(type: FieldType): FieldType {
  const lenient: FieldType = { ...type, input: 'verbatim', check: (input) => input as Json, checkAsync: undefined };
  if (type.name !== 'list') return lenient;
  // A `size` cannot say both "at least" and "at most".
  return {
    ...lenient,
    structure(reader) {
      const item = reader.item();
      return item && { kind: 'list', item, size: (reader.properties.bounds as Size | undefined) ?? ANY_SIZE };
    },
  };
}

function refuse(code: string, message: string): never {
  throw new DefinitionError([{ path: [], code, message }]);
}

function readSchema(input: unknown): JsonObject {
  let written = input;
  try {
    if (typeof input === 'string' || input instanceof Uint8Array) written = readJson(input);
  } catch (error) {
    refuse('syntax', (error as Error).message);
  }
  const { value, fault } = toJson(typeof written === 'boolean' ? { allOf: [written] } : written, SCHEMA_LIMITS);
  if (fault && fault.code !== 'not_json') refuse('limit', 'The schema is too large, or nested too many levels deep');
  return isRecord(value)
    ? (value as JsonObject)
    : refuse('bad_schema', 'A JSON Schema must be an object of plain JSON');
}

/**
 * Reads a JSON Schema of draft 7, 2019-09 or 2020-12, given as an object, as text or as bytes. `validate` then
 * accepts exactly what the schema accepts. Throws a `DefinitionError`.
 */
export function fromJsonSchema<Values = JsonObject>(schema: unknown, uiSchema: UiSchema = {}): FormSpec<Values> {
  const written = readSchema(schema);
  const validator = new SchemaValidator(structuredClone(written));
  const builder = new ShapeBuilder(validator);
  const part = builder.build(uiSchema);
  const root = asFields(part);
  const isWrapped = root.fields !== part.definition?.fields;
  const defaults = isRecord(part.definition?.default) && !isWrapped ? part.definition.default : {};
  const definition = {
    ...(!isWrapped && {
      title: typeof part.label === 'string' ? part.label : undefined,
      description: part.definition?.hint,
    }),
    fields: root.fields.map((field) => ({
      ...field,
      default:
        field.default ?? (Object.hasOwn(defaults, String(field.name)) ? defaults[String(field.name)] : undefined),
      readOnly: field.readOnly === true || part.definition?.readOnly,
    })),
  };
  const own: Plugin = { types: Array.from(fieldTypes().values(), withoutRules), messages: { en } };
  // A plugin's own `time` may hold anything, and the schema wants text.
  const clock: Plugin = { types: own.types?.filter(({ name }) => name === 'time') };
  const models = Object.fromEntries(Array.from(builder.models, ([id, { fields }]) => [id, fields]));

  function parse({ plugins = [], limits }: ParseOptions): FormSpec {
    const spec = parseDefinition(definition, { plugins: [own, ...plugins, clock], models, limits });
    return withStandardSchema({
      ...spec,
      style: 'json-schema',
      references: [],
      submitButton: submitButtonOf(uiSchema),
      warnings: builder.warnings,
      adapter: createAdapter(written, validator, root, spec.limits),
      origin: [written, uiSchema, plugins, limits],
      extend: (more) =>
        parse({ plugins: [...plugins, ...(more.plugins ?? [])], limits: { ...limits, ...more.limits } }),
    });
  }
  return parse({}) as FormSpec<Values>;
}

const TELLING_KEYWORDS = ['$schema', 'type', 'properties', '$ref', 'allOf', 'anyOf', 'oneOf'];

/** Tells a JSON Schema from a Walls or Daybed definition. */
export function isJsonSchema(value: unknown): boolean {
  return (
    isRecord(value) &&
    !('fields' in value) &&
    !('definition' in value) &&
    TELLING_KEYWORDS.some((keyword) => keyword in value)
  );
}
