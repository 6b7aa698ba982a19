// The shapes that are one control.
import { type Json, JsonError, readJson } from '@formwork/spec';
import { fitsDouble, isArray, isDecimal, isText } from '@formwork/spec/internal';
import type { Keywords } from '../schema/schema.ts';
import { complain, type Definition, isBlank, type Shape } from './shape.ts';

function plain(definition: Definition, read: (answer: unknown) => unknown = (answer) => answer): Shape {
  return {
    definition,
    toField: (value) => value,
    fromField: (answer) => (isBlank(answer) ? undefined : (read(answer) as Json)),
  };
}

/** JSON Schema wants seconds and an offset, and the control gives neither: it shows this machine's time. */
function withOffset(answer: unknown): unknown {
  const [, clock, seconds = ':00', offset] = /^(.{10}T\d\d:\d\d)(:[\d.]+)?(.+)?$/.exec(String(answer)) ?? [];
  const minutes = -new Date(`${clock}${seconds}`).getTimezoneOffset();
  if (!clock || Number.isNaN(minutes)) return answer;
  const local = (minutes < 0 ? '-' : '+') + new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
  return `${clock}${seconds}${offset ?? local}`;
}

/** A time of day gets today's offset. */
function timeWithOffset(answer: unknown): unknown {
  const today = new Date().toISOString().slice(0, 11);
  return /^\d\d:\d\d/.test(String(answer)) ? String(withOffset(today + String(answer))).slice(11) : answer;
}

const TEXT_TYPES = new Map([
  ...['email', 'password', 'date', 'url', 'uri'].map((name) => [name, name] as const),
  ['idn-email', 'email'],
  ['iri', 'uri'],
  ['date-time', 'datetime'],
  ['textarea', 'text'],
]);

export function textShape({ format }: Keywords, widget: string | undefined): Shape {
  if (format === 'time') return plain({ type: 'string', placeholder: '14:30' }, timeWithOffset);
  const type = TEXT_TYPES.get(widget ?? '') ?? TEXT_TYPES.get(format ?? '') ?? 'string';
  return plain({ type }, type === 'datetime' ? withOffset : undefined);
}

export function numberShape({ minimum: min, maximum: max }: Keywords, isInteger: boolean): Shape {
  const bounds = Number(min) > Number(max) ? {} : { min, max };
  // The box leaves long numbers as text, to be refused rather than rounded.
  const read = (answer: unknown): unknown =>
    typeof answer === 'string' && isDecimal(answer) && fitsDouble(answer) ? Number(answer) : answer;
  return plain({ type: isInteger ? 'int' : 'number', ...bounds }, read);
}

export const booleanShape = (): Shape => plain({ type: 'boolean' });

export const constantShape = (value: unknown): Shape => ({
  definition: undefined,
  toField: () => undefined,
  fromField: () => structuredClone(value) as Json,
});

/** A choice's value must be text that is not blank, a number or a boolean. Any other stands in as its JSON. */
const standIn = (value: unknown): unknown =>
  typeof value === 'object' || isBlank(value) ? `json:${JSON.stringify(value)}` : value;

export function choiceShape(listed: { value: unknown; title?: unknown }[], isSeveral: boolean): Shape {
  const byStandIn = new Map(listed.map((choice) => [standIn(choice.value), choice]));
  const choices = Array.from(byStandIn, ([key, { value, title }]) => ({
    value: key,
    label: isText(title) ? title : key === value ? String(value) : JSON.stringify(value),
  }));
  const toChoice = (value: unknown): unknown => (byStandIn.has(standIn(value)) ? standIn(value) : value);
  const fromChoice = (answer: unknown): unknown => (byStandIn.has(answer) ? byStandIn.get(answer)?.value : answer);
  const each = (convert: (one: unknown) => unknown) => (value: unknown) =>
    isSeveral && isArray(value) ? value.map(convert) : convert(value);
  return { ...plain({ type: isSeveral ? 'choices' : 'enum', choices }, each(fromChoice)), toField: each(toChoice) };
}

/** Any value, typed as JSON. Words that do not look like JSON are taken as text, so they need no quotes. */
export const jsonShape = (): Shape => ({
  definition: { type: 'json' },
  toField: (value) => (typeof value === 'string' || value === null ? JSON.stringify(value) : value),
  fromField(answer, at) {
    if (typeof answer !== 'string') return answer as Json | undefined;
    try {
      return readJson(answer, { strict: true }) as Json;
    } catch (error) {
      if (!(error instanceof JsonError)) return complain(at, 'not_json');
      if (error.losesDigits) return complain(at, 'too_precise');
      return /^\s*["[{]/.test(answer)
        ? complain(at, 'json_syntax', { line: error.line, column: error.column })
        : answer;
    }
  },
});
