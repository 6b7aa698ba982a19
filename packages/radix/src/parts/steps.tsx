import { type StepsProps, useFormTools } from '@formwork/react';
import { Progress } from 'radix-ui';
import type { ReactNode } from 'react';
import { Icon } from '../icon.tsx';

export function Steps({ label, current, steps }: StepsProps): ReactNode {
  const { locale } = useFormTools();
  const reached = Math.min(current + 1, steps.length);
  return (
    <div className="formwork-radix-steps">
      <ol aria-label={label}>
        {steps.map(({ key, title, onSelect }, index) => (
          <li
            key={key}
            aria-current={index === current ? 'step' : undefined}
            data-state={index <= current ? 'reached' : 'ahead'}
          >
            <button type="button" className="formwork-radix-step" disabled={!onSelect} onClick={onSelect}>
              <span className="formwork-radix-step-mark" aria-hidden>
                {index < current ? <Icon name="tick" /> : (index + 1).toLocaleString(locale)}
              </span>
              <span className="formwork-radix-step-title">{title}</span>
            </button>
          </li>
        ))}
      </ol>
      <Progress.Root
        className="formwork-radix-progress"
        aria-label={label}
        value={reached}
        max={steps.length}
        getValueLabel={() => steps[current]?.title ?? label}
      >
        <Progress.Indicator style={{ inlineSize: `${(reached / steps.length) * 100}%` }} />
      </Progress.Root>
    </div>
  );
}
