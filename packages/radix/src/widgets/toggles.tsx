import { useChoices, type WidgetProps, widgetSuits } from '@formwork/react';
import { ToggleGroup } from 'radix-ui';
import type { ReactNode } from 'react';
import { ClearButton } from './clear-button.tsx';
import { choiceButtonProps, NO_STYLE } from './control-props.ts';

/** A line of buttons, for one choice or for several. */
export function Toggles(props: WidgetProps): ReactNode {
  const { label, control } = props;
  const { options, multiple, selected, select, clear, otherBox } = useChoices(props);
  const state = multiple
    ? ({ type: 'multiple', value: [...selected] } as const)
    : ({ type: 'single', value: selected[0] ?? '' } as const);
  return (
    <div className="formwork-options">
      <ToggleGroup.Root
        className="formwork-radix-toggles"
        style={NO_STYLE}
        {...(state as ToggleGroup.ToggleGroupSingleProps)}
      >
        {options.map((option, index) => (
          <ToggleGroup.Item
            key={option.key}
            value={option.key}
            {...choiceButtonProps(control, option, index)}
            onClick={() => select(option.key)}
          >
            {option.label}
          </ToggleGroup.Item>
        ))}
      </ToggleGroup.Root>
      {otherBox}
      {clear && !multiple && <ClearButton label={label} onClear={clear} />}
    </div>
  );
}

Toggles.layout = 'group' as const;
Toggles.suits = (field: WidgetProps['field']): boolean => widgetSuits.radio(field) || widgetSuits.checkboxes(field);
