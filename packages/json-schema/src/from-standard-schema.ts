import { DefinitionError, type FormSpec, type Issue, type Path, type Translator } from '@formwork/spec';
import { type Adapter, getOwn, type Parsed } from '@formwork/spec/internal';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import type { SchemaAdapter } from './adapter.ts';
import { specOf, type UiSchema } from './from-json-schema.ts';
import { readSchema } from './schema/read-schema.ts';

/** A date is entered as text, which `z.coerce.date()` takes. */
function describeZodDate({ zodSchema, jsonSchema }: { zodSchema: { type?: string }; jsonSchema: object }): void {
  if (zodSchema.type === 'date') Object.assign(jsonSchema, { type: 'string', format: 'date' });
}

/** Each library's way to leave out what JSON Schema cannot say, such as a refinement, rather than throw. */
const LENIENT: Record<string, Record<string, unknown>> = {
  zod: { unrepresentable: 'any', override: describeZodDate },
  valibot: { errorMode: 'ignore' },
  arktype: { fallback: ({ base }: { base: unknown }) => base },
};

/** The libraries' own words for a missing value, which speak of types. */
const STOCK_WORDS = /received undefined|\(was missing\)|^Invalid (?:input|option)/;

const isMissing = (record: unknown, path: Path): boolean =>
  path.reduce((value, key) => (value ? getOwn(value as Record<string, unknown>, String(key)) : undefined), record) ===
  undefined;

function withLastWord(adapter: SchemaAdapter, { '~standard': standard }: StandardSchemaV1): Adapter {
  function toParsed(result: StandardSchemaV1.Result<unknown>, record: unknown, translator: Translator): Parsed {
    if (!result.issues) return { value: result.value, issues: [] };
    const labelAt = adapter.labelsOf(record, translator);
    const issues = Array.from(result.issues, ({ path: steps = [], message }): Issue => {
      const keys = Array.from(steps, (step) => (typeof step === 'object' ? step.key : step));
      const path = keys.map((key) => (typeof key === 'number' ? key : String(key)));
      const label = labelAt(path);
      if (isMissing(record, path) && STOCK_WORDS.test(message))
        return { path, code: 'required', message: translator.message('required', { label }) };
      // ArkType leaves out the subject.
      return { path, code: 'check', message: message.startsWith('must ') ? `${label} ${message}` : message };
    });
    return { issues };
  }

  let waits = false;
  return {
    ...adapter,
    get waits() {
      return waits;
    },
    parse(record, translator) {
      const result = standard.validate(record);
      if (!(result instanceof Promise)) return toParsed(result, record, translator);
      waits = true;
      return result.then((settled) => toParsed(settled, record, translator));
    },
  };
}

/**
 * Draws the form of a Zod, Valibot or ArkType schema. The schema itself then checks the answers, and gives the values
 * that are submitted. Throws a `DefinitionError`.
 */
export function fromStandardSchema<Schema extends StandardSchemaV1 & StandardJSONSchemaV1>(
  schema: Schema,
  uiSchema: UiSchema = {},
): FormSpec<StandardSchemaV1.InferOutput<Schema>> & { readonly '~entered'?: StandardSchemaV1.InferInput<Schema> } {
  const { vendor = '', jsonSchema } = (schema as Partial<StandardJSONSchemaV1> | undefined)?.['~standard'] ?? {};
  if (!jsonSchema) {
    const advice =
      vendor === 'valibot'
        ? 'Wrap it in toStandardJsonSchema, from @valibot/to-json-schema'
        : 'It must be a Standard JSON Schema, as those of Zod 4.2 and ArkType 2.1.28 and later are';
    throw new DefinitionError([
      { path: [], code: 'bad_definition', message: `This schema cannot be drawn. ${advice}` },
    ]);
  }
  const written = readSchema(jsonSchema.input({ target: 'draft-2020-12', libraryOptions: getOwn(LENIENT, vendor) }));
  return specOf(written, uiSchema, (adapter) => withLastWord(adapter, schema), schema);
}
