import type { ChoiceOption, ControlProps } from '@formwork/react';
import type { ComponentPropsWithoutRef } from 'react';

type ButtonAttributes = Pick<
  ComponentPropsWithoutRef<'button'>,
  'id' | 'disabled' | 'autoFocus' | `aria-${'describedby' | 'invalid' | 'required' | 'disabled'}`
>;

/** Takes back the style that Radix gives a group: a strict policy refuses that attribute in a server's HTML. */
export const NO_STYLE = { outline: undefined };

/** What a button that stands for a whole field takes of its `control`. Read-only, it stays readable and in reach. */
export const fieldButtonProps = (control: ControlProps): ButtonAttributes => ({
  id: control.id,
  disabled: control.disabled,
  autoFocus: control.autoFocus,
  'aria-describedby': control['aria-describedby'],
  'aria-invalid': control['aria-invalid'],
  'aria-required': control['aria-required'],
  'aria-disabled': control.readOnly || undefined,
});

/** The same for one choice of a group. The first stands for the field, and the group has the hint. */
export const choiceButtonProps = (control: ControlProps, option: ChoiceOption, index: number): ButtonAttributes => ({
  id: index === 0 ? control.id : undefined,
  disabled: control.disabled ?? option.disabled,
  autoFocus: index === 0 && control.autoFocus,
  'aria-describedby': control['aria-invalid'] && control['aria-describedby'],
  'aria-invalid': control['aria-invalid'],
  'aria-disabled': control.readOnly || undefined,
});
