import { Dialog } from 'radix-ui';

/** Centred by a transform and clipping what it holds, as shadcn's is. */
const style = {
  position: 'fixed',
  top: '50%',
  left: '50%',
  transform: 'translate(-50%, -50%)',
  overflow: 'auto',
  padding: 24,
  background: 'Canvas',
} as const;

export const RadixDialog = ({ label, onClose, children }) => (
  <Dialog.Root open onOpenChange={onClose}>
    <Dialog.Portal>
      <Dialog.Overlay />
      <Dialog.Content style={style} aria-describedby={undefined}>
        <Dialog.Title>{label}</Dialog.Title>
        {children}
      </Dialog.Content>
    </Dialog.Portal>
  </Dialog.Root>
);
