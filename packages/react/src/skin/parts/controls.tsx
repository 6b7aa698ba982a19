import type { ReactNode } from 'react';
import type { ButtonProps, InputProps, TextAreaProps } from '../../core.ts';

const withClass = (own: string, given: string | undefined): string => (given ? `${own} ${given}` : own);

export const Input = (props: InputProps): ReactNode => (
  <input {...props} className={withClass('formwork-input', props.className)} />
);

export const TextArea = (props: TextAreaProps): ReactNode => (
  <textarea {...props} className={withClass('formwork-input', props.className)} />
);

export function Button({ variant, ...attributes }: ButtonProps): ReactNode {
  return (
    <button
      className={variant === 'icon' ? 'formwork-icon' : 'formwork-button'}
      data-primary={variant === 'primary' || undefined}
      data-quiet={variant === 'quiet' || undefined}
      {...attributes}
    />
  );
}
