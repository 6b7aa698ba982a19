import type { FormSpec } from '@formwork/spec';
import { fieldPaths, isSensitive, valuesAt } from '@formwork/spec/inspect';

/** Whether a record must stay out of the browser's storage. An embedded model is not known here, so it may hold anything. */
export function mayBeSensitive(spec: FormSpec, record: object): boolean {
  // A JSON Schema's record is not laid out as its fields are, so there any such field counts.
  const isBlind = spec.style === 'json-schema';
  return fieldPaths(spec).some((path) => {
    const { field, item } = path;
    const isRisky =
      item.kind === 'object' && item.model ? true : isSensitive(field) && !(isBlind && field.widget === 'hidden');
    return isRisky && (isBlind || valuesAt(path, record).length > 0);
  });
}
