import { type ReactNode, useState } from 'react';
import { useFormTools, type WidgetProps } from '../../core.ts';
import { asText } from '../values.ts';
import { EXACT } from './text.tsx';

export function Password({ control, label, value, onChange }: WidgetProps<string>): ReactNode {
  const { message, components } = useFormTools();
  const { Input, Button } = components;
  const [isShown, setShown] = useState(false);
  const verb = isShown ? 'hide' : 'show';
  return (
    <div className="formwork-line">
      <Input
        type={isShown ? 'text' : 'password'}
        {...EXACT}
        {...control}
        value={asText(value)}
        onChange={(event) => onChange(event.target.value)}
      />
      <Button
        type="button"
        data-action={verb}
        aria-label={`${message(verb)} ${label}`}
        aria-controls={control.id}
        disabled={control.disabled}
        onClick={() => setShown(!isShown)}
      >
        {message(verb)}
      </Button>
    </div>
  );
}
