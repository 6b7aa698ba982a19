import { useFormTools } from '@formwork/react';
import type { ReactNode } from 'react';
import type { Action } from './toolbar.tsx';

/** Strokes on a grid of 20, by the code of the tool's name. */
const ICONS: Record<string, string> = {
  map_undo: 'M7 4 3 8l4 4M3 8h9a4 4 0 0 1 0 8H9',
  clear: 'M3 6h14M8 6V3h4v3M5 6l1 11h8l1-11M8.5 9v5M11.5 9v5',
  map_draw_hole: 'M3 3h14v14H3zM10 7a3 3 0 1 0 0 6 3 3 0 0 0 0-6',
  map_delete: 'M10 3a7 7 0 1 0 0 14 7 7 0 0 0 0-14M7.5 7.5l5 5M12.5 7.5l-5 5',
  map_locate: 'M10 5a5 5 0 1 0 0 10 5 5 0 0 0 0-10M10 2v3M10 15v3M2 10h3M15 10h3M10 10h.01',
};

/** The tools for correcting a shape. They sit on the map, beside its zoom buttons, and leave the field itself short. */
export function MapTools({ actions }: { actions: Action[] }): ReactNode {
  const { message } = useFormTools();
  if (actions.length === 0) return null;
  return (
    <fieldset className="formwork-map-tools" aria-label={message('map_tools')}>
      {actions.map(([code, run]) => (
        <button
          key={code}
          type="button"
          title={message(code)}
          aria-label={message(code)}
          aria-disabled={!run}
          onClick={run}
        >
          <svg viewBox="0 0 20 20" aria-hidden>
            <path d={ICONS[code]} />
          </svg>
        </button>
      ))}
    </fieldset>
  );
}
