import type { Size, ValueField } from '@formwork/spec';
import { type NumberFormat, toAscii } from '@formwork/spec/internal';
import type { InputProps } from '../components.ts';
import type { Problem, WidgetProps } from '../widget.ts';
import { useFormTools } from './context.ts';
import { currencySign, formatNumber, formatResult, readNumber, withoutAffixes } from './number-text.ts';

/** Numbers as the form's locale writes them. */
export interface NumberText {
  format(this: void, value: unknown): string;
  /** What is no number at all is given back as text, for the type to refuse. */
  parse(this: void, text: string): { value?: number | string; problem?: Problem };
  /** The same text with ASCII digits and signs, whatever a keyboard or a spreadsheet gave. */
  toAscii(this: void, text: string): string;
  /** For a text box that keeps what is typed, such as "2.0" or "-". */
  getInputProps(this: void, props: WidgetProps<number | string, string, ValueField>): InputProps;
  /** What stands beside the box: a currency's sign, where the locale puts it, and a unit. */
  getAffixes(this: void, field: ValueField): { before: string; after: string };
}

/** A plugin's type may have options of the same names, which mean something else. */
const formatOf = ({ options }: ValueField): NumberFormat =>
  (options && 'isComputed' in (options as object) ? options : {}) as NumberFormat;

export function useNumberText(): NumberText {
  const { locale, text: translate } = useFormTools();
  function getAffixes(field: ValueField): { before: string; after: string } {
    const { currency, unit } = formatOf(field);
    const { sign, isFirst } = currency ? currencySign(currency, locale) : { sign: '', isFirst: false };
    return { before: isFirst ? sign : '', after: `${isFirst ? '' : sign} ${translate(unit)}`.trim() };
  }
  return {
    getAffixes,
    format: (value) => formatNumber(value, locale),
    parse: (text) => readNumber(text, locale),
    toAscii,
    getInputProps({ field, control, value, entry, onChange }) {
      const { min = -1 } = (field.options ?? {}) as Partial<Size>;
      const format = formatOf(field);
      const { decimals, currency = '' } = format;
      const written =
        field.logic?.compute && typeof value === 'number'
          ? // Its last digits are noise: 0.1 × 3 is 0.30000000000000004.
            formatResult(Number(value.toPrecision(15)), locale, format)
          : formatNumber(value, locale, decimals);
      return {
        // `type="number"` drops what it cannot read, ignores the form's locale, and changes on the wheel.
        type: 'text',
        // Right to left, a minus would show after its number.
        dir: 'ltr',
        // The iPhone's number pad has no minus sign.
        inputMode: min >= 0 ? 'decimal' : undefined,
        ...control,
        placeholder: control.placeholder ?? (field.logic?.compute && '–'),
        value: entry ?? written,
        onChange({ target: { value: text } }) {
          const { before, after } = getAffixes(field);
          const bare = withoutAffixes(text, [currency, before, after]);
          const { value: number, problem } = readNumber(
            bare,
            locale,
            format.isWhole ? 0 : currency ? decimals : undefined,
          );
          onChange(number, { entry: text, problems: problem && [problem] });
        },
        onBlur:
          decimals && typeof value === 'number' && entry && entry !== written
            ? () => onChange(value, { entry: written })
            : undefined,
      };
    },
  };
}
