import type { Size, ValueField } from '@formwork/spec';
import type { InputProps } from '../components.ts';
import type { Problem, WidgetProps } from '../widget.ts';
import { useFormTools } from './context.ts';
import { formatNumber, readNumber, toAscii } from './number-text.ts';

/** Numbers as the form's locale writes them. */
export interface NumberText {
  format(this: void, value: unknown): string;
  /** What is no number at all is given back as text, for the type to refuse. */
  parse(this: void, text: string): { value?: number | string; problem?: Problem };
  /** The same text with ASCII digits and signs, whatever a keyboard or a spreadsheet gave. */
  toAscii(this: void, text: string): string;
  /** For a text box that keeps what is typed, such as "2.0" or "-". */
  getInputProps(this: void, props: WidgetProps<number | string, string, ValueField>): InputProps;
}

export function useNumberText(): NumberText {
  const { locale } = useFormTools();
  return {
    format: (value) => formatNumber(value, locale),
    parse: (text) => readNumber(text, locale),
    toAscii,
    getInputProps({ field, control, value, entry, onChange }) {
      const { min = -1 } = (field.options ?? {}) as Partial<Size>;
      // The last digits of a computed value are noise: 0.1 × 3 is 0.30000000000000004.
      const shown = field.logic?.compute && typeof value === 'number' ? Number(value.toPrecision(15)) : value;
      return {
        // `type="number"` drops what it cannot read, ignores the form's locale, and changes on the wheel.
        type: 'text',
        // The iPhone's number pad has no minus sign.
        inputMode: min >= 0 ? 'decimal' : undefined,
        ...control,
        value: entry ?? formatNumber(shown, locale),
        onChange({ target: { value: text } }) {
          const { value: number, problem } = readNumber(text, locale);
          onChange(number, { entry: text, problems: problem && [problem] });
        },
      };
    },
  };
}
