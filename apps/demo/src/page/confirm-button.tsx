import { AlertDialog } from 'radix-ui';
import type { ReactNode } from 'react';

export interface ConfirmButtonProps {
  label: string;
  question: string;
  onConfirm: () => void;
}

/** For what cannot be undone. */
export function ConfirmButton({ label, question, onConfirm }: ConfirmButtonProps): ReactNode {
  return (
    <AlertDialog.Root>
      <AlertDialog.Trigger className="button" data-tone="bad">
        {label}
      </AlertDialog.Trigger>
      <AlertDialog.Portal>
        <AlertDialog.Overlay className="backdrop">
          <AlertDialog.Content className="card dialog">
            <AlertDialog.Title>{question}</AlertDialog.Title>
            <AlertDialog.Description className="muted">This cannot be undone.</AlertDialog.Description>
            <div className="row">
              <AlertDialog.Cancel className="button">Cancel</AlertDialog.Cancel>
              <AlertDialog.Action className="button" data-tone="bad" data-primary onClick={onConfirm}>
                Yes, delete
              </AlertDialog.Action>
            </div>
          </AlertDialog.Content>
        </AlertDialog.Overlay>
      </AlertDialog.Portal>
    </AlertDialog.Root>
  );
}
