import type { ReactNode } from 'react';
import { type FileItem, useFormTools } from '../../../core.ts';

export const errorId = (controlId: string, index: number): string => `${controlId}-file-${index}`;

function Item({ item, id }: { item: FileItem; id: string }): ReactNode {
  const { Button } = useFormTools().components;
  const { name, size, status, error, thumbnail, progressProps, downloadProps, actions } = item;
  return (
    <li className="formwork-file" data-status={status}>
      <span className="formwork-thumbnail" aria-hidden={!thumbnail || undefined}>
        {thumbnail ? <img src={thumbnail} alt="" referrerPolicy="no-referrer" /> : /\.(\w{1,4})$/.exec(name)?.[1]}
      </span>
      <div className="formwork-file-text">
        {downloadProps ? (
          <button {...downloadProps} className="formwork-file-name">
            <bdi>{name}</bdi>
          </button>
        ) : (
          <bdi>{name}</bdi>
        )}
        {error ? (
          <small id={id} className="formwork-file-error">
            {error}
          </small>
        ) : (
          <small className="formwork-muted">
            <bdi>{size}</bdi>
          </small>
        )}
        {progressProps && <progress {...progressProps} />}
      </div>
      <div className="formwork-file-actions">
        {actions.map(({ key, buttonProps }) => (
          <Button key={key} {...buttonProps} />
        ))}
      </div>
    </li>
  );
}

export function FileList({ items, controlId }: { items: readonly FileItem[]; controlId: string }): ReactNode {
  if (items.length === 0) return null;
  return (
    <ul className="formwork-file-list">
      {items.map((item, index) => (
        <Item key={item.key} item={item} id={errorId(controlId, index)} />
      ))}
    </ul>
  );
}
