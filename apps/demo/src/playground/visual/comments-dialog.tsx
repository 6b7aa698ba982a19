import { AlertDialog } from 'radix-ui';
import type { ReactNode } from 'react';

export function CommentsDialog({ onKeep, onDrop }: { onKeep: () => void; onDrop: () => void }): ReactNode {
  return (
    <AlertDialog.Root open onOpenChange={onKeep}>
      <AlertDialog.Portal>
        <AlertDialog.Overlay className="backdrop">
          <AlertDialog.Content className="card dialog" data-wide>
            <AlertDialog.Title>This change would remove your comments</AlertDialog.Title>
            <AlertDialog.Description className="muted">
              The form’s text has comments, and the builder writes it again without them. To keep them, make your change
              in the JSON tab.
            </AlertDialog.Description>
            <div className="row">
              <AlertDialog.Cancel className="button">Keep the comments</AlertDialog.Cancel>
              <button type="button" className="button" data-primary onClick={onDrop}>
                Remove them and go on
              </button>
            </div>
          </AlertDialog.Content>
        </AlertDialog.Overlay>
      </AlertDialog.Portal>
    </AlertDialog.Root>
  );
}
