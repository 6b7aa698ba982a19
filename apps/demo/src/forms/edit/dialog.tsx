import { Dialog as Radix } from 'radix-ui';
import { type ReactNode, useState } from 'react';

interface Props {
  title: string;
  description: string;
  onClose: () => void;
  /** Beside “Go on editing”. */
  action: ReactNode;
  children: ReactNode;
}

export function Dialog({ title, description, onClose, action, children }: Props): ReactNode {
  const [opener] = useState(document.activeElement);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="backdrop">
          <Radix.Content className="card dialog" data-wide onCloseAutoFocus={() => (opener as HTMLElement).focus()}>
            <Radix.Title>{title}</Radix.Title>
            <Radix.Description className="muted">{description}</Radix.Description>
            {children}
            <div className="row">
              <Radix.Close className="button">Go on editing</Radix.Close>
              {action}
            </div>
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}
