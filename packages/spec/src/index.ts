export { defaultValues } from './definition/default-values.ts';
export { DefinitionError } from './definition/error.ts';
export { parseDefinition } from './definition/parse-definition.ts';
export type { FileRules, FileStore, FileValue, InlineFile } from './files.ts';
export { JsonError } from './json/error.ts';
export { readJson } from './json/read.ts';
export type { Json, JsonObject } from './json/value.ts';
export type { Catalogue, Catalogues, Message, MessageParams } from './messages/catalogue.ts';
export { createTranslator, type Translator } from './messages/translator.ts';
export { toJsonSchema } from './schema/to-json-schema.ts';
export type { Choice, Source, SourceRequest } from './source.ts';
export type { FormSpec, Issue, Limits, ModelReference, ParseOptions, Plugin } from './spec.ts';
export type {
  DataField,
  FieldNode,
  GroupField,
  ListField,
  NoteField,
  ObjectField,
  Path,
  Scope,
  Size,
  Text,
  ValueField,
} from './tree.ts';
export {
  type AsyncCheckContext,
  type CheckContext,
  defineFieldType,
  type FieldType,
  type Parameter,
  type PropertyReader,
} from './types/field-type.ts';
export { acceptsFile } from './types/file.ts';
export { valueToFiles } from './traits/file-traits.ts';
export { fieldTypes } from './types/descriptions.ts';
export { valueToText } from './traits/traits.ts';
export type { ValidateOptions } from './validation/run.ts';
export { type Result, validate } from './validation/validate.ts';
export { type AsyncCheck, validateAsync, type ValidateAsyncOptions } from './validation/validate-async.ts';
export type { ValueTypes, PartialValues, ValuesOf } from './values-of.ts';
export { unwrapLongitudes } from './types/geometry/antimeridian.ts';
