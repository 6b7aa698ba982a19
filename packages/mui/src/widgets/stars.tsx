import { useFormTools, type WidgetProps, widgetSuits } from '@formwork/react';
import Rating from '@mui/material/Rating';
import type { ReactNode } from 'react';
import { ClearButton } from './clear-button.tsx';

type Text = WidgetProps['field']['hint'];

export function Stars({ field, label, control, value, clearable, onChange }: WidgetProps): ReactNode {
  const { message, text } = useFormTools();
  const { max, minLabel, maxLabel } = field.options as { max: number; minLabel: Text; maxLabel: Text };
  const [low, high] = [text(minLabel), text(maxLabel)];
  const given = typeof value === 'string' || typeof value === 'number' ? Number(value) : 0;

  function nameOf(mark: number | null): string {
    if (!mark) return message('unanswered');
    const meaning = mark === 1 ? low : mark === max ? high : '';
    return message('out_of', { value: mark, max }) + (meaning && `: ${meaning}`);
  }
  return (
    <div className="formwork-rating">
      <div>
        <Rating
          name={control.id}
          size="large"
          max={max}
          value={Number.isInteger(given) && given >= 1 && given <= max ? given : null}
          disabled={control.disabled}
          readOnly={control.readOnly && !control.disabled}
          getLabelText={nameOf}
          emptyLabelText={nameOf(null)}
          // A second click on a star, or the arrow past the last one, takes the mark back.
          onChange={(_, mark) => (mark || clearable) && onChange(mark || undefined)}
        />
        {(low || high) && (
          <div className="formwork-ends" aria-hidden>
            <span>{low}</span>
            <span>{high}</span>
          </div>
        )}
      </div>
      {clearable && !control.readOnly && value !== undefined && (
        <ClearButton label={label} onClear={() => onChange(undefined)} />
      )}
    </div>
  );
}

Stars.layout = 'group' as const;
Stars.suits = widgetSuits.stars;
