import { readJson } from '../json/read.ts';
import { isArray, type Json } from '../json/value.ts';
import type { Issue, Plugin } from '../spec.ts';
import type { DataField } from '../tree.ts';
import { checkField } from '../validation/check-field.ts';
import { Run } from '../validation/run.ts';
import type { Session } from './session.ts';

function parseOrKeep(text: string): unknown {
  try {
    return readJson(text);
  } catch {
    return text;
  }
}

/** What a written default may stand for, likeliest first. */
function readingsOf(written: unknown, field: DataField): unknown[] {
  if (typeof written !== 'string') return [written];
  const single = field.kind === 'list' && field.repeats ? field.item : field;
  const isText = single.kind === 'value' && (single.fieldType.input ?? 'json') !== 'json';
  const parsed = parseOrKeep(written);
  if (isText) return isArray(parsed) ? [written, parsed] : [written];
  return [parsed];
}

/** For a list, a default is either its rows or one value for each of its first rows. */
function candidatesFor(reading: unknown, field: DataField): unknown[] {
  if (field.kind !== 'list') return [reading];
  const repeated = Array.from({ length: Math.max(field.size.min, 1) }, () => reading);
  return isArray(reading) ? [reading, repeated] : [repeated];
}

/** Gives each field its clean default. A default only prefills, so it may leave required parts and rows out. */
export function readDefaults(session: Session, plugins: readonly Plugin[]): void {
  // One run serves them all, so that its budget covers the whole definition.
  const run = new Run({ limits: session.limits, plugins }, {}, 'partial');
  for (const { field, written, path } of session.defaults) {
    let refusal: Issue | undefined;
    let value: Json | undefined;
    const isRead = readingsOf(written, field)
      .flatMap((reading) => candidatesFor(reading, field))
      .some((candidate) => {
        value = run.guard(() => checkField(field, candidate, undefined, run));
        const [issue] = run.issues.splice(0);
        refusal ??= issue;
        return !issue;
      });
    if (isRead) field.default = value;
    else session.refuse(path, 'bad_default', `The default cannot be used: ${refusal?.message}`);
  }
}
