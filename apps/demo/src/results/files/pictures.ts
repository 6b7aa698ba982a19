import { type DataField, type FileValue, valueToFiles } from '@formwork/spec';
import { isSecret } from '@formwork/spec/inspect';
import { memberOf } from '../field-paths.ts';

/** A stored image, or one whose bytes are in the record. */
export type Picture = FileValue | { name: string; url: string };

/** SVG is left out: the server hands it over only as bytes to save. */
const RASTER = /^image\/(?!svg)/;
/** No other address is ever taken from a record. */
const INLINE = /^data:image\/(?!svg)[^,]*;base64,/;

/** The images in a field's value, at any depth. */
export function picturesIn(field: DataField, value: unknown): Picture[] {
  if (value === undefined || value === null || isSecret(field)) return [];
  if (field.kind === 'list') return Array.isArray(value) ? value.flatMap((row) => picturesIn(field.item, row)) : [];
  if (field.kind === 'object')
    return [...field.scope.members].flatMap(([name, member]) =>
      picturesIn(member, memberOf(value as Record<string, unknown>, name)),
    );
  // JSON Schema's `data-url`.
  if ([field.widget, field.properties.fallbackWidget].includes('data-url') && typeof value === 'string')
    return INLINE.test(value) ? [{ name: 'the file', url: value }] : [];
  return valueToFiles(field, value).filter((file) => ('id' in file ? RASTER.test(file.type) : INLINE.test(file.url)));
}
