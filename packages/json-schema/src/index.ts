export { fromJsonSchema, isJsonSchema, type UiSchema } from './from-json-schema.ts';
