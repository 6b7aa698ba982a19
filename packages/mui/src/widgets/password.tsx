import { useFormTools, type WidgetProps } from '@formwork/react';
import InputAdornment from '@mui/material/InputAdornment';
import { type ReactNode, useState } from 'react';
import { Input } from '../parts/input.tsx';

export function Password({ control, label, value, onChange }: WidgetProps): ReactNode {
  const { message, components } = useFormTools();
  const [isShown, setShown] = useState(false);
  const verb = isShown ? 'hide' : 'show';
  return (
    <Input
      type={isShown ? 'text' : 'password'}
      dir="ltr"
      spellCheck={false}
      autoCapitalize="none"
      autoCorrect="off"
      {...control}
      // A loaded record can hold anything.
      value={typeof value === 'string' ? value : value === undefined || value === null ? '' : JSON.stringify(value)}
      onChange={(event) => onChange(event.target.value)}
      endAdornment={
        <InputAdornment position="end">
          <components.Button
            type="button"
            variant="icon"
            data-action={verb}
            aria-label={`${message(verb)} ${label}`}
            aria-controls={control.id}
            disabled={control.disabled}
            onClick={() => setShown(!isShown)}
          >
            {message(verb)}
          </components.Button>
        </InputAdornment>
      }
    />
  );
}
