import type { Plugin, WidgetProps } from '@formwork/react';
import { defineFieldType } from '@formwork/spec';
import type { ReactNode } from 'react';

const STARS = [1, 2, 3, 4, 5];

const type = defineFieldType<number>({
  name: 'rating',
  check: (input, _options, context) => STARS.find((stars) => stars === input) ?? context.refuse('not_rating'),
  jsonSchema: () => ({ enum: STARS }),
});

function Stars({ value = 0, control, onChange }: WidgetProps<number>): ReactNode {
  return (
    <div className="catalogue-stars">
      {STARS.map((stars) => (
        <button
          key={stars}
          type="button"
          aria-label={`${stars} of 5`}
          aria-pressed={stars === value}
          disabled={control.readOnly}
          onClick={() => onChange(stars)}
        >
          {stars <= value ? '★' : '☆'}
        </button>
      ))}
    </div>
  );
}
Stars.layout = 'group' as const;

export const rating: Plugin = {
  types: [type],
  widgets: { rating: Stars },
  messages: { en: { not_rating: '{label} must be 1 to 5 stars' } },
};
