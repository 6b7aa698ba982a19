import { useFormTools, useNumberText, type WidgetProps } from '@formwork/react';
import InputAdornment from '@mui/material/InputAdornment';
import type { ReactNode } from 'react';
import { Input } from '../parts/input.tsx';

/** A currency's sign and a unit stand inside the box. */
export function NumberBox(props: WidgetProps<number | string, string>): ReactNode {
  const { components } = useFormTools();
  const numbers = useNumberText();
  const inputProps = { className: 'formwork-number', ...numbers.getInputProps(props) };
  const { before, after } = numbers.getAffixes(props.field);
  if (!before && !after) return <components.Input {...inputProps} />;

  const { id } = props.control;
  const adornment = (position: 'start' | 'end', text: string): ReactNode =>
    text && (
      <InputAdornment id={`${id}-${position}`} position={position}>
        {text}
      </InputAdornment>
    );
  const describedBy = [before && `${id}-start`, after && `${id}-end`, inputProps['aria-describedby']];
  return (
    <Input
      {...inputProps}
      aria-describedby={describedBy.filter(Boolean).join(' ')}
      startAdornment={adornment('start', before)}
      endAdornment={adornment('end', after)}
      raisesLabel
    />
  );
}
