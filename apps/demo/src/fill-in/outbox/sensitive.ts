import type { FormSpec } from '@formwork/spec';
import { fieldPaths, fieldsNamed, isSensitive, valuesAt } from '@formwork/spec/inspect';

/** Whether a record must stay out of the browser's storage. An embedded model is not known here, so it may hold anything. */
export function mayBeSensitive(spec: FormSpec, record: object): boolean {
  // A JSON Schema's record is not laid out as its fields are, so there any such field counts.
  const isBlind = spec.style === 'json-schema';
  return fieldPaths(spec).some((path) => {
    const { field, item, name } = path;
    // Of `a.b` and the `b` in `a`, only one is listed.
    if (name.includes('.') && [...fieldsNamed(spec, name)].length > 1) return true;
    const isRisky = (item.kind === 'object' && Boolean(item.model)) || isSensitive(field);
    return isRisky && (isBlind || valuesAt(path, record).length > 0);
  });
}
