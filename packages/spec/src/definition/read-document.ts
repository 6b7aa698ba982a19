import { readJson } from '../json/read.ts';
import { isArray, isRecord } from '../json/value.ts';
import type { FormSpec } from '../spec.ts';
import type { Path } from '../tree.ts';
import { readFlag } from './flag.ts';
import { Properties } from './properties.ts';
import { readFields } from './read-field.ts';
import type { OpenScope, Session } from './session.ts';

function toBytes(input: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  return input instanceof ArrayBuffer ? new Uint8Array(input) : undefined;
}

function toData(input: unknown, path: Path, session: Session): unknown {
  const source = typeof input === 'string' ? input : toBytes(input);
  if (source === undefined) return input;
  const { bytes } = session.limits;
  // A UTF-16 unit takes at most three bytes, so short text needs no measuring.
  const mayBeOver = typeof source === 'string' && source.length <= bytes && source.length * 3 > bytes;
  if ((mayBeOver ? new TextEncoder().encode(source) : source).length > bytes) {
    session.halt(path, 'limit', `The definition is larger than ${bytes} bytes`);
  }
  try {
    return readJson(source);
  } catch (error) {
    return session.halt(path, 'syntax', (error as Error).message);
  }
}

/** A Daybed model has its definition inside. */
export function unwrap(data: unknown, path: Path): [document: unknown, path: Path] {
  const isWrapped = isRecord(data) && data.fields === undefined && data.definition !== undefined;
  return isWrapped ? [data.definition, [...path, 'definition']] : [data, path];
}

/** The only place that knows the two styles' outer shapes. It fills `scope` with the top-level fields. */
export function readDocument(
  input: unknown,
  start: Path,
  scope: OpenScope,
  session: Session,
): Pick<FormSpec, 'style' | 'title' | 'description' | 'layout'> & { markdown?: boolean } {
  if (input && '~standard' in Object(input) && !('root' in Object(input)))
    session.halt(start, 'bad_definition', 'Pass this schema through fromStandardSchema, from @formwork/json-schema');
  const [document, path] = unwrap(toData(input, start, session), start);
  const place = { session, scope, around: { scope, outer: undefined }, depth: 0 };

  if (isArray(document)) {
    scope.fields = readFields(document, path, { ...place, style: 'walls' });
    return { style: 'walls', title: undefined, description: undefined, layout: undefined };
  }
  if (!isRecord(document)) {
    return session.halt(path, 'bad_definition', 'A definition must be a list of fields, or an object with "fields"');
  }
  const reader = new Properties(document, path, session);
  session.advisor?.checkProperties(reader);
  scope.tables = document.tables;
  const layout = reader.string('layout');
  if (layout && layout !== 'pages') reader.refuse('layout', 'layout must be "pages", or be left out');
  const about = { title: reader.text('title'), description: reader.text('description') };
  const markdown = readFlag(reader, 'markdown');
  scope.fields = readFields(document.fields, [...path, 'fields'], { ...place, style: 'daybed', markdown });
  return { style: 'daybed', ...about, markdown, layout: layout ? 'pages' : undefined };
}
