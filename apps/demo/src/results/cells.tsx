import type { DataField } from '@formwork/spec';
import { useQueries } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { lineOf, relatedModelOf } from './answer-text.ts';
import { picturesIn } from './files/pictures.ts';
import { Thumbnail } from './files/thumbnail.tsx';
import { relatedLabelQuery } from './related-labels.ts';

const MAX_THUMBNAILS = 3;

function Related({ model, ids }: { model: string; ids: string[] }): ReactNode {
  const labels = useQueries({ queries: ids.map((id) => relatedLabelQuery(model, id)) });
  return labels.some(({ isPending }) => isPending) ? '…' : labels.map(({ data }, at) => data ?? ids[at]).join(', ');
}

/** One field of a record of `model`, in short. */
export function Cell({ model, field, value }: { model: string; field: DataField; value: unknown }): ReactNode {
  const related = relatedModelOf(field);
  if (related && value) return <Related model={related} ids={[value].flat().slice(0, 10).map(String)} />;
  const line = lineOf(field, value);
  const pictures = picturesIn(field, value).slice(0, MAX_THUMBNAILS);
  if (pictures.length === 0) return line || <span className="muted">–</span>;
  return (
    <span className="pictured">
      {pictures.map((picture, index) => (
        <Thumbnail key={`${index} ${'id' in picture ? picture.id : ''}`} model={model} picture={picture} />
      ))}
      <span>{line}</span>
    </span>
  );
}
