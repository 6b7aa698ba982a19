import type { ReactNode } from 'react';
import { type WidgetProps } from '../../core.ts';

export function Checkbox({ control, value, onChange }: WidgetProps): ReactNode {
  const { readOnly, placeholder: _, ...attributes } = control;
  return (
    <input
      className="formwork-check"
      type="checkbox"
      {...attributes}
      // Browsers draw a disabled tick too faintly to read.
      aria-disabled={readOnly || undefined}
      checked={value === true || value === 'true'}
      onChange={(event) => readOnly || onChange(event.target.checked)}
    />
  );
}

Checkbox.layout = 'inline' as const;

export function Switch({ control, ...props }: WidgetProps): ReactNode {
  const asSwitch = { ...control, role: 'switch', className: 'formwork-check formwork-switch' };
  return Checkbox({ ...props, control: asSwitch });
}

Switch.layout = 'inline' as const;
Switch.suits = ({ type }: WidgetProps['field']): boolean => type === 'boolean';
