import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { FormSpec } from '../spec.ts';
import { validate } from '../validation/validate.ts';

/** The check is `validate`, not `validateAsync`: some libraries refuse a schema that waits. */
export function withStandardSchema(parts: Omit<FormSpec, '~standard'>): FormSpec {
  function check(input: unknown): StandardSchemaV1.Result<unknown> {
    const result = validate(spec, input);
    return result.ok ? { value: result.value } : { issues: result.issues };
  }
  const spec: FormSpec = { ...parts, '~standard': { version: 1, vendor: 'formwork', validate: check } };
  return spec;
}
