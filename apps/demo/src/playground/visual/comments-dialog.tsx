import { AlertDialog } from 'radix-ui';
import { type ReactNode, useRef, useState } from 'react';

interface Props {
  onKeep: () => void;
  onDrop: () => void;
  /** Called once the dialog has closed, if the comments were kept. */
  onShowText: () => void;
}

export function CommentsDialog({ onKeep, onDrop, onShowText }: Props): ReactNode {
  const [opener] = useState(document.activeElement as HTMLElement | null);
  const isDropped = useRef(false);
  function drop(): void {
    isDropped.current = true;
    onDrop();
  }
  return (
    <AlertDialog.Root open onOpenChange={onKeep}>
      <AlertDialog.Portal>
        <AlertDialog.Overlay className="backdrop">
          <AlertDialog.Content
            className="card dialog"
            data-wide
            onCloseAutoFocus={() => (isDropped.current ? opener?.focus() : onShowText())}
          >
            <AlertDialog.Title>This change would remove your comments</AlertDialog.Title>
            <AlertDialog.Description className="muted">
              The form’s text has comments, and the builder writes it again without them. To keep them, make your change
              in the JSON tab.
            </AlertDialog.Description>
            <div className="row">
              <AlertDialog.Cancel className="button">Keep the comments</AlertDialog.Cancel>
              <button type="button" className="button" data-primary onClick={drop}>
                Remove them and go on
              </button>
            </div>
          </AlertDialog.Content>
        </AlertDialog.Overlay>
      </AlertDialog.Portal>
    </AlertDialog.Root>
  );
}
