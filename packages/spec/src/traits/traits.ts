// The way to ask a type for its traits. They may be a plugin's code, so one that throws counts as absent.
import { isText } from '../definition/text.ts';
import { plainText } from '../json/plain-text.ts';
import { isArray, isRecord } from '../json/value.ts';
import type { Translator } from '../messages/translator.ts';
import type { Choice } from '../source.ts';
import type { FieldNode, ValueField } from '../tree.ts';
import { isPassword } from './secret.ts';

export function attempt<Result>(trait: () => Result): Result | undefined {
  try {
    return trait();
  } catch {
    return undefined;
  }
}

const asString = (result: unknown): string | undefined => (typeof result === 'string' ? result : undefined);

/** What a field offers. A type without the trait offers the `choices` in its options. */
export function choicesOf({ fieldType, options }: ValueField): Choice[] {
  const offered = attempt(() =>
    typeof fieldType.choices === 'function' ? fieldType.choices(options) : isRecord(options) && options.choices,
  );
  return (isArray(offered) ? offered : []).flatMap((choice) =>
    isRecord(choice) && choice.value !== undefined
      ? {
          value: choice.value as Choice['value'],
          label: isText(choice.label) ? choice.label : plainText(choice.value),
          ...(choice.disabled === true && { disabled: true }),
        }
      : [],
  );
}

/** A matrix's rows, each of which is answered with one of the choices. Any other field has none. */
export const rowsOf = (field: FieldNode): readonly Choice[] =>
  (field.kind === 'value' && attempt(() => field.fieldType.rows?.(field.options))) || [];

/** The model whose ids a field holds. */
export const relationOf = ({ fieldType, options }: ValueField): string | undefined =>
  asString(attempt(() => fieldType.relation?.(options)));

/** A value's named parts. A password has none. */
export function valueToEntries(
  field: ValueField,
  value: unknown,
  translator: Translator,
): [label: string, text: string][] | undefined {
  if (isPassword(field)) return undefined;
  return attempt(() =>
    field.fieldType
      .toEntries?.(value, field.options, translator)
      ?.map(([label, text]): [string, string] => [plainText(label), plainText(text)]),
  );
}

/** How a value of any shape reads to a person. A password is masked, and no value gives `""`. */
export function valueToText(field: ValueField, value: unknown, translator: Translator): string {
  if (value === undefined || value === null) return '';
  if (isPassword(field)) return '••••••••';
  // The last digits of a computed value are noise: 10 / 3 is 3.3333333333333335.
  const shown = field.logic?.compute && typeof value === 'number' ? Number(value.toPrecision(15)) : value;
  const text = asString(attempt(() => field.fieldType.toText?.(shown, field.options, translator)));
  if (text !== undefined) return text;

  const choices = choicesOf(field);
  if (choices.length === 0 && !relationOf(field)) return plainText(shown);
  const labels = new Map<unknown, Choice['label']>(choices.map((choice) => [choice.value, choice.label]));
  return (isArray(shown) ? shown : [shown]).map((one) => translator.text(labels.get(one)) || plainText(one)).join(', ');
}
