import { type SyntheticEvent, useState } from 'react';

interface PopupPlacement {
  dir?: string;
  container?: Element;
}

/** A list opens outside the form, so it must be told the form's direction, and of a native dialog that would cover it. */
export function usePopupPlace(): [place: PopupPlacement, onOpen: (event: SyntheticEvent) => void] {
  const [place, setPlace] = useState<PopupPlacement>({});
  function onOpen(event: SyntheticEvent): void {
    const control = event.target as Element;
    const container = control.closest('dialog');
    setPlace({ dir: getComputedStyle(control).direction, ...(container && { container }) });
  }
  return [place, onOpen];
}
