export { fromJsonSchema, isJsonSchema, type JsonSchemaOptions, type UiSchema } from './from-json-schema.ts';
export { fromStandardSchema } from './from-standard-schema.ts';
