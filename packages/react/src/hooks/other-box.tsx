import type { ReactNode } from 'react';
import type { WidgetProps } from '../widget.ts';
import { useFormTools } from './context.ts';

interface Props extends Pick<WidgetProps, 'label' | 'control' | 'issues'> {
  text: string;
  onType(this: void, text: string): void;
}

/** Where the answer is typed once "Other" is picked. */
export function OtherBox({ label, control, issues, text, onType }: Props): ReactNode {
  const { message, components } = useFormTools();
  return (
    <div className="formwork-other">
      <components.Input
        type="text"
        id={`${control.id}-other`}
        aria-label={message('other_answer', { label })}
        aria-describedby={control['aria-describedby']}
        aria-invalid={issues.length > 0 || undefined}
        placeholder={message('other_prompt')}
        readOnly={control.readOnly}
        disabled={control.disabled}
        value={text}
        onChange={(event) => onType(event.target.value)}
      />
    </div>
  );
}
