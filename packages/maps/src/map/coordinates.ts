import type { ShapePart } from '@formwork/react';
import { type LatLng, type LatLngBounds, latLngBounds, type LatLngTuple, type Map as LeafletMap } from 'leaflet';
import { POINT_ZOOM } from '../row-views.ts';
import type { Parts, Position } from './edits.ts';
import { LONGEST_EDGE } from './unwrap.ts';

/** `shift` moves it to another copy of the world. */
export const toLatLng = ([x = 0, y = 0]: Position, shift = 0): LatLngTuple => [y, x + shift];

/** About ten centimetres: a click is no more exact than that. */
const round = (value: number): number => Number(value.toFixed(6)) || 0;

/** Within range on the globe, whichever copy of the world was clicked. */
export function toPosition(place: LatLng, gps: boolean): Position {
  return gps
    ? [round(place.wrap().lng), round(Math.min(Math.max(place.lat, -90), 90))]
    : [round(place.lng), round(place.lat)];
}

/** Goes to a place that was searched for. A map that is closer already stays as close. */
export function showPlace(map: LeafletMap, position: Position): void {
  map.setView(toLatLng(position), Math.max(map.getZoom(), POINT_ZOOM), { animate: false });
}

export function boundsOf(parts: Parts): LatLngBounds {
  const bounds = latLngBounds([]);
  for (const { rings } of parts)
    for (const ring of rings) for (const position of ring) bounds.extend(toLatLng(position));
  return bounds;
}

/** How far to shift a part so that it is in the copy of the world that is on screen. */
export function shiftOf(part: ShapePart, view: LatLngBounds, gps: boolean): number {
  const bounds = boundsOf([part]);
  return gps && bounds.isValid() ? Math.round((view.getCenter().lng - bounds.getCenter().lng) / 360) * 360 : 0;
}

/** The bounds of parts that may lie on either side of 180°, taken whichever way round is narrower. */
export function tightBoundsOf(parts: Parts, gps: boolean): LatLngBounds {
  const plain = boundsOf(parts);
  const width = (bounds: LatLngBounds): number => bounds.getEast() - bounds.getWest();
  if (!gps || !plain.isValid() || width(plain) <= LONGEST_EDGE) return plain;
  const pacific = latLngBounds([0, 180], [0, 180]);
  const across = latLngBounds(
    parts.flatMap((part) => {
      const shift = shiftOf(part, pacific, gps);
      return part.rings.flat().map((position) => toLatLng(position, shift));
    }),
  );
  return width(across) < 360 - LONGEST_EDGE ? across : plain;
}
