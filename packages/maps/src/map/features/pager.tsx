import type { Translator } from '@formwork/spec';
import type { ReactNode } from 'react';

interface Props extends Pick<Translator, 'message'> {
  index: number;
  count: number;
  onChange: (index: number) => void;
}

/** Steps through the features that share a spot, and round from the last to the first. */
export function Pager({ index, count, message, onChange }: Props): ReactNode {
  return (
    <div className="formwork-map-pager">
      <button type="button" aria-label={message('map_previous')} onClick={() => onChange((index + count - 1) % count)}>
        ‹
      </button>
      <output>{message('map_position', { number: index + 1, count })}</output>
      <button type="button" aria-label={message('map_next')} onClick={() => onChange((index + 1) % count)}>
        ›
      </button>
    </div>
  );
}
