import { useMatrix, type WidgetProps, widgetSuits } from '@formwork/react';
import Radio from '@mui/material/Radio';
import type { ReactNode } from 'react';
import { ClearButton } from './clear-button.tsx';

export function RadioGrid(props: WidgetProps): ReactNode {
  const { label, control } = props;
  const { rows, options, fitsColumns, clear } = useMatrix(props);
  return (
    <div className="formwork-mui-matrix" data-columns={fitsColumns || undefined}>
      <div className="formwork-mui-matrix-head" aria-hidden>
        <span />
        {options.map((option) => (
          <span key={option.key}>{option.label}</span>
        ))}
      </div>
      {rows.map((row) => (
        <div
          key={row.name}
          role="radiogroup"
          aria-label={row.label}
          aria-required={control['aria-required']}
          aria-invalid={row.invalid || undefined}
        >
          <span aria-hidden>{row.label}</span>
          {options.map((option, index) => (
            <label key={option.key}>
              <Radio
                id={index === 0 ? row.id : undefined}
                name={row.name}
                value={String(option.value)}
                disabled={control.disabled}
                checked={row.selected === option.key}
                onChange={() => row.select(option.key)}
                slotProps={{
                  input: {
                    'aria-describedby': row.invalid ? control['aria-describedby'] : undefined,
                    'aria-disabled': control.readOnly || undefined,
                  },
                }}
              />
              <span>{option.label}</span>
            </label>
          ))}
        </div>
      ))}
      {clear && <ClearButton label={label} onClear={clear} />}
    </div>
  );
}

RadioGrid.layout = 'group' as const;
RadioGrid.suits = widgetSuits.radiogrid;
