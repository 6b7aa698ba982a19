import { DropdownMenu } from 'radix-ui';
import { type ReactElement, useRef, useState } from 'react';
import type { Suggestion } from './suggestions.ts';

interface InsertMenuProps {
  label: string;
  /** Asked only when the menu opens. */
  getItems(this: void): Suggestion[];
  emptyText?: string;
  onPick(this: void, item: Suggestion): void;
}

function Items({ getItems, emptyText, onPick }: Omit<InsertMenuProps, 'label'>): ReactElement {
  const items = getItems();
  return (
    <>
      {items.map((item) => (
        <DropdownMenu.Item key={item.text} textValue={item.label} onSelect={() => onPick(item)}>
          <span>{item.label}</span> <code dir="ltr">{item.text}</code>
        </DropdownMenu.Item>
      ))}
      {items.length === 0 && <DropdownMenu.Item disabled>{emptyText}</DropdownMenu.Item>}
    </>
  );
}

export function InsertMenu({ label, onPick, ...items }: InsertMenuProps): ReactElement {
  const picked = useRef<Suggestion>(undefined);
  const trigger = useRef<HTMLButtonElement>(null);
  // Radix would take the menu to be left-to-right, whatever the page is.
  const [dir, setDir] = useState<'ltr' | 'rtl'>('ltr');
  const followPage = (): void =>
    setDir(trigger.current && getComputedStyle(trigger.current).direction === 'rtl' ? 'rtl' : 'ltr');
  // The pick waits for the menu to close, so that the focus goes to the formula and stays there.
  function handOver(event: Event): void {
    if (!picked.current) return;
    event.preventDefault();
    onPick(picked.current);
    picked.current = undefined;
  }
  return (
    <DropdownMenu.Root modal={false} dir={dir} onOpenChange={followPage}>
      <DropdownMenu.Trigger ref={trigger} className="formwork-button formwork-rule-insert">
        {label}
      </DropdownMenu.Trigger>
      <DropdownMenu.Content
        className="formwork-rule-menu"
        align="start"
        sideOffset={4}
        collisionPadding={8}
        onCloseAutoFocus={handOver}
      >
        <Items {...items} onPick={(item) => (picked.current = item)} />
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}
