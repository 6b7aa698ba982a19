import { useEffect, useRef } from 'react';
import { createPortal } from 'react-dom';

export function NativeDialog({ label, onClose, children }) {
  const dialog = useRef(null);
  useEffect(() => {
    if (!dialog.current.open) dialog.current.showModal();
  }, []);
  return createPortal(
    <dialog ref={dialog} aria-label={label} onClose={onClose}>
      {children}
    </dialog>,
    document.body,
  );
}
