import type { Size, ValueField } from '@formwork/spec';
import { type NumberFormat, roundTo } from '@formwork/spec/internal';
import type { InputProps } from '../components.ts';
import type { Problem, WidgetProps } from '../widget.ts';
import { useFormTools } from './context.ts';
import { currencySign, formatNumber, readNumber, toAscii, withoutAffixes } from './number-text.ts';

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
      // The last digits of a computed value are noise: 0.1 × 3 is 0.30000000000000004.
      const shown = field.logic?.compute && typeof value === 'number' ? Number(value.toPrecision(15)) : value;
      const { decimals } = formatOf(field);
      const isRounded = decimals !== undefined && field.logic?.compute && typeof shown === 'number';
      const written = formatNumber(isRounded ? roundTo(shown, decimals) : shown, locale, decimals);
      return {
        // `type="number"` drops what it cannot read, ignores the form's locale, and changes on the wheel.
        type: 'text',
        // The iPhone's number pad has no minus sign.
        inputMode: min >= 0 ? 'decimal' : undefined,
        ...control,
        value: entry ?? written,
        onChange({ target: { value: text } }) {
          const { value: number, problem } = readNumber(withoutAffixes(text, getAffixes(field)), locale);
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
