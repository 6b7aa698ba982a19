import { FormSpec, JsonObject } from "@formwork/spec";
type UiSchema = Readonly<Record<string, unknown>>;
export declare function fromJsonSchema<Values = JsonObject>(schema: unknown, uiSchema?: UiSchema): FormSpec<Values>;
export declare function isJsonSchema(value: unknown): boolean;
export type { UiSchema };