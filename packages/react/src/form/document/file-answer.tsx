import type { ReactNode } from 'react';
import { useFormInternals } from '../../hooks/context.ts';
import { useFileItems } from '../../hooks/files/use-file-items.ts';
import type { FieldState } from '../../state/field-state.ts';
import { Uploads } from '../../state/files/uploads.ts';

/** A field's files in a document. None is a link: its address, if it has one, is asked of the store on a click. */
export function FileAnswer({ state }: { state: FieldState }): ReactNode {
  const { store, announce } = useFormInternals();
  const items = useFileItems(state, Uploads.of(store, state, announce)).filter(({ status }) => status !== 'refused');
  return (
    <div className="formwork-attachments">
      {items.map(({ key, name, size, thumbnail, downloadProps, progressProps, error }) => (
        <div key={key} className="formwork-attachment">
          {thumbnail && <img src={thumbnail} alt="" referrerPolicy="no-referrer" />}
          {downloadProps ? (
            <button {...downloadProps} className="formwork-file-name">
              <bdi>{name}</bdi>
            </button>
          ) : (
            <bdi>{name}</bdi>
          )}{' '}
          <bdi className="formwork-muted">{error ?? size}</bdi>
          {progressProps && <progress {...progressProps} />}
        </div>
      ))}
    </div>
  );
}
