import type { ReactNode } from 'react';
import { useFormTools, type WidgetProps } from '../../../core.ts';
import { asText } from '../../values.ts';
import { ClearButton } from '../clear-button.tsx';
import { EXACT } from '../text.tsx';

const HEX = /^#?((?:[\da-f]{3}){1,2})$/i;
/** A picker always holds a colour, and says nothing if that one is picked. Nobody wants exactly this. */
const NO_COLOR = '#7f8081';

function toColor(text: string): string | undefined {
  const digits = HEX.exec(text.trim())?.[1]?.toLowerCase();
  return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

export function ColorPicker({ label, control, value, entry, clearable, onChange }: WidgetProps): ReactNode {
  const { message, components } = useFormTools();
  const text = typeof entry === 'string' ? entry : asText(value);
  const color = toColor(text);
  return (
    <div className="formwork-color">
      <components.Input
        {...EXACT}
        {...control}
        type="text"
        placeholder={control.placeholder ?? '#rrggbb'}
        value={text}
        onChange={({ target }) => onChange(toColor(target.value) ?? target.value, { entry: target.value })}
        onBlur={() => color && entry !== undefined && onChange(color)}
      />
      <input
        type="color"
        aria-label={message('color_picker', { label })}
        data-state={color ? undefined : 'unset'}
        disabled={control.readOnly}
        value={color ?? NO_COLOR}
        onChange={({ target }) => onChange(target.value)}
      />
      {clearable && !control.readOnly && text && <ClearButton label={label} onClear={() => onChange(undefined)} />}
    </div>
  );
}
