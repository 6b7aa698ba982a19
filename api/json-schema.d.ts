import { FormSpec, JsonObject } from "@formwork/spec";
import { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
type Schemas = Readonly<Record<string, unknown>> | ((address: string) => unknown);
type UiSchema = Readonly<Record<string, unknown>>;
interface JsonSchemaOptions {
  schemas?: Schemas;
}
export declare function fromJsonSchema<Values = JsonObject>(schema: unknown, uiSchema?: UiSchema, { schemas }?: JsonSchemaOptions): FormSpec<Values>;
export declare function isJsonSchema(value: unknown): boolean;
export declare function fromStandardSchema<Schema extends StandardSchemaV1 & StandardJSONSchemaV1>(schema: Schema, uiSchema?: UiSchema): FormSpec<StandardSchemaV1.InferOutput<Schema>> & {
  readonly '~entered'?: StandardSchemaV1.InferInput<Schema>;
};
export type { JsonSchemaOptions, UiSchema };