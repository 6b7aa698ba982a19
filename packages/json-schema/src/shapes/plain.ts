// The shapes that are one control.
import { type Json, JsonError, readJson } from '@formwork/spec';
import { cloneJson, fitsDouble, isArray, isDecimal, isText } from '@formwork/spec/internal';
import { type Keywords, keywordsOf, type Schema } from '../schema/schema.ts';
import { dateTimeShape, timeShape } from './moments.ts';
import { complain, type Definition, isBlank, type Shape } from './shape.ts';

function plain(definition: Definition, read: (answer: unknown) => unknown = (answer) => answer): Shape {
  return {
    definition,
    toField: (value) => value,
    fromField: (answer) => (isBlank(answer) ? undefined : (read(answer) as Json)),
  };
}

const TEXT_TYPES = new Map([
  ...['email', 'password', 'date', 'url', 'uri', 'time', 'color'].map((name) => [name, name] as const),
  ...['date-time', 'datetime', 'datetime-local', 'alt-datetime'].map((name) => [name, 'datetime'] as const),
  ['alt-date', 'date'],
  ['idn-email', 'email'],
  ['iri', 'uri'],
  ['textarea', 'text'],
]);

/** Formats in which a space at either end, or a character that cannot be seen, is always a slip. */
const TOKENS = /^(?:uuid|ipv[46]|(?:idn-)?hostname|[ui]ri-reference|uri-template|duration|byte)/;

/** How Pydantic's pattern for a `Decimal` begins. */
const isDecimalText = ({ pattern, format }: Keywords): boolean =>
  format === 'decimal' || String(pattern).startsWith('^(?!^[-+.]*$)');

/** `asked` is the widget or the input type that the uiSchema names. */
export function textShape(keywords: Keywords, asked: string | undefined, accepts: (value: unknown) => boolean): Shape {
  const { format = '' } = keywords;
  if (!asked && isDecimalText(keywords)) return decimalShape({}, true);
  if (format === 'data-url') return plain({ type: 'string', fallbackWidget: 'data-url' });
  const type = TEXT_TYPES.get(asked ?? '') ?? TEXT_TYPES.get(format) ?? 'string';
  if (type === 'color') return plain({ type, fallbackWidget: 'colorpicker' });
  if (type === 'time') return timeShape(accepts);
  return type === 'datetime' ? dateTimeShape(accepts) : plain({ type, isToken: TOKENS.test(format) });
}

function boundsOf({ minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf }: Keywords, gap = 0): Definition {
  const min = minimum ?? (exclusiveMinimum === undefined ? undefined : Number(exclusiveMinimum) + gap);
  const max = maximum ?? (exclusiveMaximum === undefined ? undefined : Number(exclusiveMaximum) - gap);
  // A step counts from `min`, and a multiple from zero.
  const isStep = multipleOf && Number.isInteger(Number((Number(min ?? 0) / multipleOf).toPrecision(12)));
  return Number(min) > Number(max) ? {} : { min, max, multipleOf, step: isStep ? multipleOf : undefined };
}

export function numberShape(keywords: Keywords, isInteger: boolean): Shape {
  // The box leaves long numbers as text, to be refused rather than rounded.
  const read = (answer: unknown): unknown =>
    typeof answer === 'string' && isDecimal(answer) && fitsDouble(answer) ? Number(answer) : answer;
  const gap = keywords.multipleOf ?? (isInteger ? 1 : 0);
  return plain({ type: isInteger ? 'int' : 'number', ...boundsOf(keywords, gap) }, read);
}

/** A number that may be sent as text, so one that is too long for a double keeps every digit. */
const decimalShape = (keywords: Keywords, isAlwaysText: boolean): Shape =>
  plain({ type: 'decimal', ...boundsOf(keywords) }, (answer) =>
    isAlwaysText && typeof answer === 'number'
      ? answer.toLocaleString('en', { useGrouping: false, maximumFractionDigits: 20 })
      : answer,
  );

/** Pydantic's `Decimal` is a number, or text that spells one. Older versions give the text no pattern. */
export function decimalOf(variants: Schema[]): Shape | undefined {
  const [number, text] = variants.map(keywordsOf);
  if (variants.length !== 2 || number?.type !== 'number' || text?.type !== 'string') return undefined;
  return isDecimalText(text) || Object.keys(text).length === 1 ? decimalShape(number, false) : undefined;
}

export const booleanShape = (): Shape => plain({ type: 'boolean' });

export const constantShape = (value: unknown): Shape => ({
  definition: undefined,
  toField: () => undefined,
  fromField: () => cloneJson(value) as Json,
});

/** A choice's value must be text that is not blank, a number or a boolean. Any other stands in as its JSON. */
export const standIn = (value: unknown): unknown =>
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

function isJsonText(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return /^\s*["[{]/.test(text);
  }
}

/** The same in a plain box, for a value of no stated type. Text has quotes only where it would be misread without. */
export const untypedShape = (): Shape => ({
  ...jsonShape(),
  definition: { type: 'string' },
  toField: (value) =>
    typeof value === 'string' && !isBlank(value) && !isJsonText(value) ? value : JSON.stringify(value, null, 2),
});
