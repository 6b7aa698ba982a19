import type { WidgetProps } from '@formwork/react';
import { Switch as Primitive } from 'radix-ui';
import type { ReactNode } from 'react';
import { NO_FORM } from '../no-form.ts';
import { isTicked } from './checkbox.tsx';
import { fieldButtonProps } from './control-props.ts';

export function Switch({ control, value, onChange }: WidgetProps): ReactNode {
  return (
    <Primitive.unstable_Provider
      form={NO_FORM}
      disabled={control.disabled}
      checked={isTicked(value)}
      onCheckedChange={(checked) => control.readOnly || onChange(checked)}
    >
      <Primitive.unstable_Trigger className="formwork-radix-switch" {...fieldButtonProps(control)}>
        <Primitive.Thumb />
      </Primitive.unstable_Trigger>
    </Primitive.unstable_Provider>
  );
}

Switch.layout = 'inline' as const;
Switch.suits = ({ type }: WidgetProps['field']): boolean => type === 'boolean';
