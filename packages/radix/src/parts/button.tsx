import { type ButtonProps, defaultComponents } from '@formwork/react';
import type { ReactNode } from 'react';
import { useTooltip } from './tooltip.tsx';

const { Button: PlainButton } = defaultComponents;

function IconButton(props: ButtonProps): ReactNode {
  return <PlainButton {...useTooltip(props)} />;
}

export const Button = (props: ButtonProps): ReactNode =>
  props.variant === 'icon' ? <IconButton {...props} /> : <PlainButton {...props} />;
