import type { Size, Text } from '@formwork/spec';
import type { ReactNode } from 'react';
import { useChoices, useFormTools, type WidgetProps } from '../../../core.ts';
import { ClearButton } from '../clear-button.tsx';

type RatingOptions = Size & { minLabel?: Text; maxLabel?: Text };

const STAR = (
  <svg viewBox="0 0 24 24" width="32" height="32" aria-hidden>
    <path d="M12 2.8l2.8 5.9 6.4.8-4.7 4.5 1.2 6.4-5.7-3.1-5.7 3.1 1.2-6.4-4.7-4.5 6.4-.8z" />
  </svg>
);

function Marks({ isStars, ...props }: WidgetProps & { isStars: boolean }): ReactNode {
  const { field, label, control, value } = props;
  const { message, text, locale } = useFormTools();
  const { min, max, minLabel, maxLabel } = field.options as RatingOptions;
  const { options, selected, select, clear } = useChoices({
    ...props,
    value: typeof value === 'string' && value.trim() ? Number(value) : value,
  });
  // A loaded value that is no mark comes after these. Its error says what is wrong.
  const marks = options.slice(0, max - min + 1);
  const picked = marks.findIndex(({ key }) => selected.includes(key));
  const [low, high] = [text(minLabel), text(maxLabel)];
  return (
    <div className="formwork-rating">
      <div className={isStars ? 'formwork-stars' : 'formwork-scale'}>
        <div className="formwork-marks" data-state={control['aria-invalid'] && 'invalid'}>
          {marks.map(({ key }, index) => {
            const mark = min + index;
            const digits = mark.toLocaleString(locale);
            const name = isStars ? message('out_of', { value: mark, max }) : digits;
            const meaning = mark === min ? low : mark === max ? high : '';
            return (
              <label key={key} data-filled={(isStars ? index <= picked : index === picked) || undefined}>
                <input
                  type="radio"
                  id={index === 0 ? control.id : undefined}
                  name={control.id}
                  value={mark}
                  aria-label={meaning ? `${name}: ${meaning}` : name}
                  aria-describedby={control['aria-invalid'] && control['aria-describedby']}
                  aria-disabled={control.readOnly || undefined}
                  required={control['aria-required']}
                  disabled={control.disabled}
                  checked={index === picked}
                  onChange={() => select(key)}
                />
                {isStars ? STAR : digits}
              </label>
            );
          })}
        </div>
        {(low || high) && (
          <div className="formwork-ends" aria-hidden>
            <span>{low}</span>
            <span>{high}</span>
          </div>
        )}
      </div>
      {clear && <ClearButton label={label} onClear={clear} />}
    </div>
  );
}

export const Stars = (props: WidgetProps): ReactNode => <Marks {...props} isStars />;
export const Scale = (props: WidgetProps): ReactNode => <Marks {...props} isStars={false} />;
