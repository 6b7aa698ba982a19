import { DropdownMenu } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { useTools } from '../state/context.ts';

export interface MenuItem {
  label: string;
  detail?: string;
  depth?: number;
  onSelect(this: void): void;
}

interface Props {
  trigger: ReactElement;
  items: readonly MenuItem[];
  /** So it is for a menu that the first click on its trigger loads. */
  isOpenAtFirst?: boolean;
}

/** With no portal, it keeps the host's tokens. */
export function Menu({ trigger, items, isOpenAtFirst = true }: Props): ReactNode {
  return (
    <DropdownMenu.Root dir={useTools().direction} defaultOpen={isOpenAtFirst} modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Content className="formwork-builder-menu" align="end" sideOffset={4} collisionPadding={8}>
        {items.map(({ label, detail, depth = 0, onSelect }, index) => (
          <DropdownMenu.Item key={index} onSelect={onSelect} style={{ marginInlineStart: `${depth}rem` }}>
            {label}
            {detail && <small>{detail}</small>}
          </DropdownMenu.Item>
        ))}
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}
