import {
  type FieldType,
  fieldTypes,
  type FormSpec,
  type Json,
  type JsonObject,
  parseDefinition,
  type ParseOptions,
  type Plugin,
  type Size,
} from '@formwork/spec';
import { type Adapter, cloneJson, isRecord, withStandardSchema } from '@formwork/spec/internal';
import { createAdapter, type SchemaAdapter } from './adapter.ts';
import { en } from './messages.ts';
import { bundle } from './schema/bundle.ts';
import type { Schemas } from './schema/documents.ts';
import { SchemaValidator } from './schema/validator.ts';
import { asFields, buildShapes } from './shapes/builder.ts';
import { submitButtonOf } from './shapes/ui.ts';

/** react-jsonschema-form's `uiSchema`. */
export type UiSchema = Readonly<Record<string, unknown>>;

export interface JsonSchemaOptions {
  /** Other documents that a `$ref` names, by address or file name. A function is asked for each, as it is needed. */
  schemas?: Schemas;
}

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

/**
 * Reads a JSON Schema of draft 7, 2019-09 or 2020-12, given as an object, as text or as bytes. `validate` then
 * accepts exactly what the schema accepts. Throws a `DefinitionError`.
 */
export function fromJsonSchema<Values = JsonObject>(
  schema: unknown,
  uiSchema: UiSchema = {},
  { schemas }: JsonSchemaOptions = {},
): FormSpec<Values> {
  return specOf(bundle(schema, schemas), uiSchema) as FormSpec<Values>;
}

/** `wrap` may lay the checks of `source`, a library's schema, over the JSON Schema's. */
export function specOf(
  written: JsonObject,
  uiSchema: UiSchema,
  wrap = (adapter: SchemaAdapter): Adapter => adapter,
  source?: object,
): FormSpec {
  const validator = new SchemaValidator(cloneJson(written));
  const [builder, part] = buildShapes(validator, uiSchema);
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
  // A plugin's own `time` or `color` may hold anything, and the schema wants text.
  const textual: Plugin = { types: own.types?.filter(({ name }) => name === 'time' || name === 'color') };
  const models = Object.fromEntries(Array.from(builder.models, ([id, { fields }]) => [id, fields]));

  function parse({ plugins = [], limits }: ParseOptions): FormSpec {
    const spec = parseDefinition(definition, { plugins: [own, ...plugins, textual], models, limits });
    return withStandardSchema({
      ...spec,
      style: 'json-schema',
      references: [],
      submitButton: submitButtonOf(uiSchema),
      warnings: [...validator.warnings, ...builder.warnings],
      adapter: wrap(createAdapter(written, validator, root, spec.limits)),
      origin: [written, uiSchema, plugins, limits, source],
      extend: (more) =>
        parse({ plugins: [...plugins, ...(more.plugins ?? [])], limits: { ...limits, ...more.limits } }),
    });
  }
  return parse({});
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
