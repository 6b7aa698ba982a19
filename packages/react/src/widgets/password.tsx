import { type ReactNode, useState } from 'react';
import { useFormTools } from '../form/context.ts';
import type { WidgetProps } from '../widget.ts';
import { asText } from './as-text.ts';
import { EXACT } from './text.tsx';

export function Password({ control, label, value, onChange }: WidgetProps<string>): ReactNode {
  const { message } = useFormTools();
  const [isShown, setShown] = useState(false);
  const verb = isShown ? 'hide' : 'show';
  return (
    <div className="formwork-line">
      <input
        className="formwork-input"
        type={isShown ? 'text' : 'password'}
        {...EXACT}
        {...control}
        value={asText(value)}
        onChange={(event) => onChange(event.target.value)}
      />
      <button type="button" className="formwork-button" aria-controls={control.id} onClick={() => setShown(!isShown)}>
        {message(verb)}
        <span className="formwork-unseen"> {label}</span>
      </button>
    </div>
  );
}
