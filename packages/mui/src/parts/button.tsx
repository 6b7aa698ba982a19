import type { ButtonProps } from '@formwork/react';
import MuiButton from '@mui/material/Button';
import type { ReactNode } from 'react';
import { ICONS } from '../icons.tsx';
import { IconButton } from './plain.tsx';

const VARIANTS = { primary: 'contained', plain: 'outlined', quiet: 'text' } as const;

export function Button({ variant, color: _, children, ...attributes }: ButtonProps): ReactNode {
  const action = attributes['data-action'] ?? '';
  if (variant === 'icon') return <IconButton {...attributes}>{ICONS[action] ?? children}</IconButton>;
  return (
    <MuiButton variant={VARIANTS[variant ?? 'plain']} startIcon={action === 'add' && ICONS.add} {...attributes}>
      {/* Under a page translator, bare text is redrawn as the ripple mounts, and that loses the click. */}
      <span>{children}</span>
    </MuiButton>
  );
}
