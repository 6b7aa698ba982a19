import type { ShapePart } from '@formwork/react';
import { divIcon, type Layer, marker } from 'leaflet';
import type { ReactNode } from 'react';
import { toLatLng } from '../coordinates.ts';
import { PANES } from '../create-map.ts';
import { drawPart } from '../part-layer.ts';

const SYMBOL_SIZE = 20;
export const OTHER = -1;

/** The styles know the first eight, and give any other number the same grey. */
export const classOf = (category: number): string => `formwork-map-category formwork-map-category-${category}`;

export function drawInCategory(part: ShapePart, shift: number, category: number): Layer | undefined {
  if (part.type !== 'Point') {
    const path = drawPart(part, shift, true);
    return path?.setStyle({ className: `${path.options.className} ${classOf(category)}` });
  }
  const position = part.rings[0]?.[0];
  const icon = divIcon({ className: `formwork-map-symbol ${classOf(category)}`, iconSize: [SYMBOL_SIZE, SYMBOL_SIZE] });
  // A thousand stops would trap a keyboard.
  return position && marker(toLatLng(position, shift), { icon, pane: PANES.marks, keyboard: false, pmIgnore: true });
}

interface LegendProps {
  categories: readonly string[];
  otherLabel: string | undefined;
  hasLines: boolean;
}

export function Legend({ categories, otherLabel, hasLines }: LegendProps): ReactNode {
  const entries = [...categories.entries(), ...(otherLabel ? [[OTHER, otherLabel] as const] : [])];
  return (
    <ul className="formwork-map-legend">
      {entries.map(([category, name]) => (
        <li key={category} className={classOf(category)}>
          <span className="formwork-map-symbol" />
          {hasLines && (
            <svg width={40} height={6} aria-hidden>
              <path className={classOf(category)} d="M0 3h40" strokeWidth={3} strokeLinecap="round" />
            </svg>
          )}
          {name}
        </li>
      ))}
    </ul>
  );
}
