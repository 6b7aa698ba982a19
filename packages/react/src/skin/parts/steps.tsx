import type { ReactNode } from 'react';
import type { ReviewProps, StepsProps } from '../../core.ts';

export function Steps({ label, current, steps }: StepsProps): ReactNode {
  return (
    <ol className="formwork-progress" aria-label={label}>
      {steps.map(({ key, title, onSelect }, index) => (
        <li
          key={key}
          aria-current={index === current ? 'step' : undefined}
          data-state={index <= current ? 'reached' : 'ahead'}
        >
          <button type="button" disabled={!onSelect} onClick={onSelect}>
            <span>{title}</span>
          </button>
        </li>
      ))}
    </ol>
  );
}

export function Review({ level, title, action, children }: ReviewProps): ReactNode {
  const Heading = `h${level}` as const;
  return (
    <div className="formwork-review" data-document="">
      <div>
        <Heading>{title}</Heading>
        {action}
      </div>
      {children}
    </div>
  );
}
