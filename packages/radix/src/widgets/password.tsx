import { useFormTools, type WidgetProps } from '@formwork/react';
import { unstable_PasswordToggleField as Primitive } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { Icon } from '../icon.tsx';
import { useTooltip } from '../parts/tooltip.tsx';

export function Password({ control, label, value, onChange }: WidgetProps): ReactNode {
  const { message } = useFormTools();
  const [isShown, setShown] = useState(false);
  const verb = isShown ? 'hide' : 'show';
  const toggleProps = useTooltip({
    className: 'formwork-radix-reveal',
    'data-action': verb,
    'aria-label': `${message(verb)} ${label}`,
    'aria-controls': control.id,
    disabled: control.disabled,
    children: <Icon name={verb} />,
  });
  return (
    <Primitive.Root visible={isShown} onVisibilityChange={setShown}>
      <div className="formwork-radix-password">
        <Primitive.Input
          className="formwork-input"
          dir="ltr"
          autoCorrect="off"
          {...control}
          // Left out, Radix would ask for the user's saved password, whatever the field is for.
          autoComplete={(control.autoComplete ?? '') as 'new-password'}
          value={typeof value === 'string' ? value : (JSON.stringify(value) ?? '')}
          onChange={({ target }) => onChange(target.value)}
        />
        <Primitive.Toggle {...toggleProps} />
      </div>
    </Primitive.Root>
  );
}
