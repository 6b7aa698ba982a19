import { FormSpec, JsonObject } from "@formwork/spec";
type Schemas = Readonly<Record<string, unknown>> | ((address: string) => unknown);
type UiSchema = Readonly<Record<string, unknown>>;
interface JsonSchemaOptions {
  schemas?: Schemas;
}
export declare function fromJsonSchema<Values = JsonObject>(schema: unknown, uiSchema?: UiSchema, { schemas }?: JsonSchemaOptions): FormSpec<Values>;
export declare function isJsonSchema(value: unknown): boolean;
export type { JsonSchemaOptions, UiSchema };