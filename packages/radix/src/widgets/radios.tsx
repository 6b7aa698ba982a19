import { useChoices, type WidgetProps, widgetSuits } from '@formwork/react';
import { RadioGroup } from 'radix-ui';
import type { ReactNode } from 'react';
import { NO_FORM } from '../no-form.ts';
import { ClearButton } from './clear-button.tsx';
import { choiceButtonProps, NO_STYLE } from './control-props.ts';

export function Radios(props: WidgetProps): ReactNode {
  const { label, control } = props;
  const { options, selected, select, clear, otherBox } = useChoices(props);
  return (
    <RadioGroup.Root
      className="formwork-options"
      style={NO_STYLE}
      form={NO_FORM}
      required={control['aria-required']}
      value={selected[0] ?? null}
      onValueChange={select}
    >
      {options.map((option, index) => {
        const { disabled, ...attributes } = choiceButtonProps(control, option, index);
        return (
          <label key={option.key} className="formwork-option">
            <RadioGroup.unstable_ItemProvider value={option.key} disabled={disabled}>
              <RadioGroup.unstable_ItemTrigger className="formwork-radix-check" {...attributes} />
            </RadioGroup.unstable_ItemProvider>
            {option.label}
          </label>
        );
      })}
      {otherBox}
      {clear && <ClearButton label={label} onClear={clear} />}
    </RadioGroup.Root>
  );
}

Radios.layout = 'group' as const;
Radios.suits = widgetSuits.radio;
