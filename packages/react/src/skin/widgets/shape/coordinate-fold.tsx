import { type ReactNode, useId, useState } from 'react';
import { useFormTools } from '../../../core.ts';

interface Props {
  /** Without it, the coordinates always show. */
  isFoldable: boolean;
  hasError: boolean;
  /** Shown beside the button. */
  summary: ReactNode;
  children: ReactNode;
}

/** Keeps the coordinates behind a button. An error in one opens them, and they stay open once it is fixed. */
export function CoordinateFold({ isFoldable, hasError, summary, children }: Props): ReactNode {
  const { message, components } = useFormTools();
  const id = useId();
  const [{ isOpen, hadError }, setFold] = useState({ isOpen: hasError, hadError: hasError });
  if (hasError !== hadError) setFold({ isOpen: isOpen || hasError, hadError: hasError });
  return (
    <>
      {!isFoldable && summary}
      {isFoldable && (
        <div className="formwork-toolbar">
          <components.Button
            type="button"
            data-action="coordinates"
            aria-expanded={isOpen}
            aria-controls={id}
            onClick={() => setFold({ isOpen: !isOpen, hadError })}
          >
            {message(isOpen ? 'hide_coordinates' : 'show_coordinates')}
          </components.Button>
          {summary}
        </div>
      )}
      <div id={id} className="formwork-fold" hidden={isFoldable && !isOpen}>
        {children}
      </div>
    </>
  );
}
