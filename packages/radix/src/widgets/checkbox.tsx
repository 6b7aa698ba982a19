import { useChoices, type WidgetProps, widgetSuits } from '@formwork/react';
import { Checkbox as Primitive } from 'radix-ui';
import type { ComponentPropsWithoutRef, ReactNode } from 'react';
import { NO_FORM } from '../no-form.ts';
import { choiceButtonProps, fieldButtonProps } from './control-props.ts';

interface BoxProps extends Omit<ComponentPropsWithoutRef<'button'>, 'value'> {
  checked: boolean;
  onToggle: () => void;
}

/** `Checkbox.Root` would add a hidden input, which measures its button and so lays the page out once for each box. */
const Box = ({ checked, onToggle, disabled, ...attributes }: BoxProps): ReactNode => (
  <Primitive.unstable_Provider checked={checked} disabled={disabled} onCheckedChange={onToggle}>
    <Primitive.unstable_Trigger className="formwork-radix-check" form={NO_FORM} {...attributes} />
  </Primitive.unstable_Provider>
);

export const isTicked = (value: unknown): boolean => value === true || value === 'true';

export function Checkbox({ control, value, onChange }: WidgetProps): ReactNode {
  const checked = isTicked(value);
  return (
    <Box {...fieldButtonProps(control)} checked={checked} onToggle={() => control.readOnly || onChange(!checked)} />
  );
}

Checkbox.layout = 'inline' as const;

export function Checkboxes(props: WidgetProps): ReactNode {
  const { options, selected, select, otherBox } = useChoices(props);
  return (
    <div className="formwork-options">
      {options.map((option, index) => (
        <label key={option.key} className="formwork-option">
          <Box
            {...choiceButtonProps(props.control, option, index)}
            checked={selected.includes(option.key)}
            onToggle={() => select(option.key)}
          />
          {option.label}
        </label>
      ))}
      {otherBox}
    </div>
  );
}

Checkboxes.layout = 'group' as const;
Checkboxes.suits = widgetSuits.checkboxes;
