import { type ReactNode, useId, useRef } from 'react';

interface Props {
  label: string;
  question: string;
  onConfirm: () => void;
}

/** For what cannot be undone. */
export function ConfirmButton({ label, question, onConfirm }: Props): ReactNode {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  return (
    <>
      <button type="button" className="button" data-tone="bad" onClick={() => dialog.current?.showModal()}>
        {label}
      </button>
      <dialog ref={dialog} className="card" aria-labelledby={id}>
        <p id={id}>{question}</p>
        <form method="dialog" className="row">
          <button className="button">Cancel</button>
          <button className="button" data-tone="bad" onClick={onConfirm}>
            Yes, delete
          </button>
        </form>
      </dialog>
    </>
  );
}
