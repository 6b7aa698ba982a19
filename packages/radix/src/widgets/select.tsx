import {
  type ChoiceOption,
  type Choices,
  useChoices,
  useFormTools,
  type WidgetProps,
  widgetSuits,
} from '@formwork/react';
import { getNonce } from 'get-nonce';
import { Select as Primitive } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { Icon } from '../icon.tsx';
import { NO_FORM } from '../no-form.ts';
import { POPUP_SPACING, raiseToTopLayer } from '../top-layer.ts';
import { fieldButtonProps } from './control-props.ts';

function List({ label, options }: { label: string; options: readonly ChoiceOption[] }): ReactNode {
  return (
    <Primitive.Content
      ref={raiseToTopLayer}
      className="formwork-radix-popup"
      aria-label={label}
      position="popper"
      {...POPUP_SPACING}
      // Radix has closed the list by now. Some dialogs would close too.
      onKeyDown={(event) => event.key === 'Escape' && event.stopPropagation()}
    >
      <Primitive.ScrollUpButton className="formwork-radix-scroll">
        <Icon name="up" />
      </Primitive.ScrollUpButton>
      <Primitive.Viewport className="formwork-radix-list" nonce={getNonce()}>
        {options.map(({ key, label: text, disabled }) => (
          <Primitive.Item
            key={key}
            className="formwork-radix-item"
            value={key}
            disabled={disabled}
            data-placeholder={key === '' || undefined}
          >
            <Primitive.ItemText>{text}</Primitive.ItemText>
            {key !== '' && (
              <Primitive.ItemIndicator>
                <Icon name="tick" />
              </Primitive.ItemIndicator>
            )}
          </Primitive.Item>
        ))}
      </Primitive.Viewport>
      <Primitive.ScrollDownButton className="formwork-radix-scroll">
        <Icon name="down" />
      </Primitive.ScrollDownButton>
    </Primitive.Content>
  );
}

/** A browser fills in only a native select. Radix's own hidden one also reports changes that nobody made. */
function Autofill({ purpose, choices }: { purpose: string; choices: Choices }): ReactNode {
  return (
    <select
      className="formwork-unseen"
      aria-hidden
      tabIndex={-1}
      autoComplete={purpose}
      value={choices.selected[0] ?? ''}
      onChange={({ target }) => choices.select(target.value)}
    >
      <option value="">{''}</option>
      {choices.options.map(({ key, label, disabled }) => (
        <option key={key} value={key} disabled={disabled}>
          {label}
        </option>
      ))}
    </select>
  );
}

export function Select(props: WidgetProps): ReactNode {
  const { label, control } = props;
  const { message } = useFormTools();
  const choices = useChoices(props);
  const { options, selected, select } = choices;
  // Radix draws every item of a closed list off the page, for typing ahead. That waits until the select is in use.
  const [isInUse, setInUse] = useState(false);
  const none = { key: '', value: undefined, label: control.placeholder ?? message('choose') };
  const picked = options.find(({ key }) => key === selected[0]);
  const { autoComplete, readOnly } = control;
  return (
    <Primitive.unstable_Provider
      form={NO_FORM}
      value={picked?.key ?? ''}
      onValueChange={select}
      onOpenChange={() => setInUse(true)}
    >
      <Primitive.Trigger
        className="formwork-input formwork-radix-select"
        {...fieldButtonProps(control)}
        disabled={readOnly}
        onFocus={() => setInUse(true)}
      >
        <span>{(picked ?? none).label}</span>
        <Icon name="down" />
      </Primitive.Trigger>
      {isInUse && <List label={label} options={[none, ...options.filter(({ key }) => key !== '')]} />}
      {autoComplete && autoComplete !== 'off' && !readOnly && <Autofill purpose={autoComplete} choices={choices} />}
      {choices.otherBox}
    </Primitive.unstable_Provider>
  );
}

Select.suits = widgetSuits.select;
