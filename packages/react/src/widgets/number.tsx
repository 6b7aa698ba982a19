import type { Size, ValueField } from '@formwork/spec';
import type { ReactNode } from 'react';
import { useFormTools } from '../form/context.ts';
import type { WidgetProps } from '../widget.ts';
import { formatNumber, readNumber } from './number-text.ts';

type Props = WidgetProps<number | string, string, ValueField<Partial<Size> | undefined>>;

/** A text box: `type="number"` drops what it cannot read, ignores the form's locale, and changes on the wheel. */
export function NumberBox({ field, control, value, entry, onChange }: Props): ReactNode {
  const { locale } = useFormTools();
  // The last digits of a computed value are noise: 0.1 × 3 is 0.30000000000000004.
  const shown = field.logic?.compute && typeof value === 'number' ? Number(value.toPrecision(15)) : value;
  function change(text: string): void {
    const { value: number, problem } = readNumber(text, locale);
    onChange(number, { entry: text, problems: problem && [problem] });
  }
  return (
    <input
      className="formwork-input formwork-number"
      type="text"
      // The iPhone's number pad has no minus sign.
      inputMode={(field.options?.min ?? -1) >= 0 ? 'decimal' : undefined}
      {...control}
      value={entry ?? formatNumber(shown, locale)}
      onChange={(event) => change(event.target.value)}
    />
  );
}

export function Range(props: Props): ReactNode {
  const { field, label, control, value, onChange } = props;
  const { min = 0, max = 100 } = field.options ?? {};
  const isSet = typeof value === 'number';
  return (
    <div className="formwork-line formwork-range">
      <input
        type="range"
        min={Math.ceil(min)}
        max={max}
        aria-label={useFormTools().message('slider', { label })}
        aria-describedby={control['aria-describedby']}
        data-state={isSet ? 'set' : 'unset'}
        disabled={control.readOnly}
        value={isSet ? value : min}
        onChange={(event) => onChange(event.target.valueAsNumber)}
        // An unset slider rests at its lowest value, so a click there changes nothing by itself.
        onClick={(event) => isSet || onChange(event.currentTarget.valueAsNumber)}
      />
      <NumberBox {...props} />
    </div>
  );
}

Range.suits = ({ options }: ValueField): boolean => {
  const { min, max } = (options ?? {}) as Partial<Size>;
  return Number.isFinite(min) && Number.isFinite(max);
};
