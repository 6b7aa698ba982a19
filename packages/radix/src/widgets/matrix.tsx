import { useMatrix, type WidgetProps, widgetSuits } from '@formwork/react';
import { RadioGroup } from 'radix-ui';
import type { ReactNode } from 'react';
import { NO_FORM } from '../no-form.ts';
import { ClearButton } from './clear-button.tsx';
import { NO_STYLE } from './control-props.ts';

export function RadioGrid(props: WidgetProps): ReactNode {
  const { label, control } = props;
  const { rows, options, fitsColumns, clear } = useMatrix(props);
  return (
    <div className="formwork-matrix" data-columns={fitsColumns || undefined}>
      <div className="formwork-matrix-head" aria-hidden>
        <span />
        {options.map((option) => (
          <span key={option.key}>{option.label}</span>
        ))}
      </div>
      {rows.map((row) => (
        <RadioGroup.Root
          key={row.name}
          className="formwork-matrix-row"
          style={NO_STYLE}
          form={NO_FORM}
          aria-label={row.label}
          aria-invalid={row.invalid || undefined}
          required={control['aria-required']}
          value={row.selected ?? null}
          onValueChange={row.select}
        >
          <span aria-hidden>{row.label}</span>
          {options.map((option, index) => (
            <label key={option.key}>
              <RadioGroup.unstable_ItemProvider value={option.key} disabled={control.disabled}>
                <RadioGroup.unstable_ItemTrigger
                  className="formwork-radix-check"
                  id={index === 0 ? row.id : undefined}
                  aria-describedby={row.invalid ? control['aria-describedby'] : undefined}
                  aria-disabled={control.readOnly || undefined}
                />
              </RadioGroup.unstable_ItemProvider>
              <span>{option.label}</span>
            </label>
          ))}
        </RadioGroup.Root>
      ))}
      {clear && <ClearButton label={label} onClear={clear} />}
    </div>
  );
}

RadioGrid.layout = 'group' as const;
RadioGrid.suits = widgetSuits.radiogrid;
