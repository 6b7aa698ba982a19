import type { ComponentPropsWithoutRef, ForwardRefExoticComponent, RefAttributes } from 'react';
import { forwardRef } from 'react';
import { Icon, type IconName } from '../icons/icon.tsx';

interface Props extends ComponentPropsWithoutRef<'button'> {
  icon: IconName;
  label: string;
}

/** A disabled one keeps the focus, since its own click is often what disables it. */
export const IconButton: ForwardRefExoticComponent<Props & RefAttributes<HTMLButtonElement>> = forwardRef(
  function IconButton({ icon, label, disabled, onClick, ...rest }, ref) {
    return (
      <button
        ref={ref}
        type="button"
        className="formwork-builder-tool"
        aria-label={label}
        title={label}
        aria-disabled={disabled || undefined}
        onClick={disabled ? undefined : onClick}
        {...rest}
      >
        <Icon name={icon} />
      </button>
    );
  },
);
