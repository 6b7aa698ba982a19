import type { Size, ValueField } from '@formwork/spec';
import type { ReactNode } from 'react';
import { useFormTools, type WidgetProps, useNumberText } from '../../core.ts';

type Props = WidgetProps<number | string, string, ValueField<Partial<Size> | undefined>>;

export function NumberBox(props: Props): ReactNode {
  const { Input } = useFormTools().components;
  return <Input className="formwork-number" {...useNumberText().getInputProps(props)} />;
}

/** From the lowest value that the field takes. Without `multipleOf`, a decimal slider has ten to a hundred steps. */
function stepsOf({ type, properties }: ValueField, min: number, max: number): { min: number; step: number } {
  const { multipleOf } = properties;
  if (typeof multipleOf === 'number' && multipleOf > 0) {
    const count = Math.ceil(Number((min / multipleOf).toPrecision(12)));
    return { min: Number((count * multipleOf).toPrecision(15)), step: multipleOf };
  }
  if (type === 'int' || type === 'range') return { min: Math.ceil(min), step: 1 };
  const decimals = [min, max].map((end) => String(end).split('.')[1]?.length ?? 0);
  return { min, step: Number(`1e-${Math.max(...decimals, Math.ceil(1 - Math.log10(max - min || 10)))}`) };
}

export function Range(props: Props): ReactNode {
  const { field, label, control, value, onChange } = props;
  const { min = 0, max = 100 } = field.options ?? {};
  const steps = stepsOf(field, min, max);
  const isSet = typeof value === 'number';
  return (
    <div className="formwork-line formwork-range">
      <input
        type="range"
        {...steps}
        max={max}
        aria-label={useFormTools().message('slider', { label })}
        aria-describedby={control['aria-describedby']}
        data-state={isSet ? 'set' : 'unset'}
        disabled={control.readOnly}
        value={isSet ? value : steps.min}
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
