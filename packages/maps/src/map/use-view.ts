import type { ShapePart } from '@formwork/react';
import { type LatLngBounds, latLngBounds, type Map as LeafletMap } from 'leaflet';
import { useEffect, useRef, useState } from 'react';
import { POINT_ZOOM } from '../row-views.ts';
import { shiftOf, tightBoundsOf, toLatLng } from './coordinates.ts';
import type { Parts } from './edits.ts';
import { followView } from './follow-view.ts';
import { unwrapPart } from './unwrap.ts';

function fit(map: LeafletMap, parts: Parts, gps: boolean, ownZoom = -Infinity): void {
  const bounds = tightBoundsOf(parts, gps);
  const isPoint = bounds.getNorthEast().equals(bounds.getSouthWest());
  const maxZoom = isPoint ? Math.max(gps ? POINT_ZOOM : 0, ownZoom) : 18;
  // Clear of the tools along the top.
  map.fitBounds(bounds, { padding: [32, 60], maxZoom, animate: false });
}

function isOnScreen(part: ShapePart, view: LatLngBounds, gps: boolean): boolean {
  const shift = shiftOf(part, view, gps);
  const bounds = latLngBounds(part.rings.flat().map((position) => toLatLng(position, shift)));
  return bounds.isValid() && view.intersects(bounds);
}

/** Whether this is another shape altogether, as after a paste, rather than an edit of the last. */
function isReplaced(before: Parts, after: Parts): boolean {
  const known = new Set(before.flatMap(({ rings }) => rings.flat().map(String)));
  const positions = after.flatMap(({ rings }) => rings.flat());
  return (positions.length > 1 || known.size === 0) && !positions.some((position) => known.has(String(position)));
}

/** Fits a shape that comes from outside the map, follows the map's size, and gives what is on screen. */
export function useView(
  map: LeafletMap | null,
  parts: Parts,
  gps: boolean,
  isOwnEdit: (parts: Parts) => boolean,
  /** The field's own, which a point is shown at if it is closer than usual. */
  zoom: number | undefined,
): LatLngBounds | undefined {
  const [view, setView] = useState<LatLngBounds>();
  const fitted = useRef<{ map: LeafletMap; parts: Parts }>(undefined);
  const isShown = view !== undefined;

  useEffect(() => {
    if (!map) return undefined;
    return followView(map, () => setView(map.getSize().x > 0 ? map.getBounds() : undefined));
  }, [map]);

  useEffect(() => {
    if (!map || !isShown) return;
    const before = fitted.current?.map === map ? fitted.current.parts : [];
    fitted.current = { map, parts };
    if (parts.length === 0 || parts === before || isOwnEdit(parts)) return;
    const drawn = parts.map((part) => unwrapPart(part, gps));
    if (isReplaced(before, parts) || !drawn.some((part) => isOnScreen(part, map.getBounds(), gps)))
      fit(map, drawn, gps, zoom);
  }, [map, isShown, parts, gps, isOwnEdit, zoom]);

  return view;
}
