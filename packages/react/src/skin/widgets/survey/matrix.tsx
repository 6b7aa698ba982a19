import type { ReactNode } from 'react';
import { useMatrix, type WidgetProps } from '../../../core.ts';
import { ClearButton } from '../clear-button.tsx';

/** Each radio has its own words. Where the rows line up as a grid, the styles show them once, above it. */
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
        <div
          key={row.name}
          className="formwork-matrix-row"
          role="radiogroup"
          aria-label={row.label}
          aria-required={control['aria-required']}
          aria-invalid={row.invalid || undefined}
        >
          <span aria-hidden>{row.label}</span>
          {options.map((option, index) => (
            <label key={option.key}>
              <input
                className="formwork-check"
                type="radio"
                id={index === 0 ? row.id : undefined}
                name={row.name}
                value={String(option.value)}
                aria-describedby={row.invalid ? control['aria-describedby'] : undefined}
                aria-disabled={control.readOnly || undefined}
                disabled={control.disabled}
                checked={row.selected === option.key}
                onChange={() => row.select(option.key)}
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
