import type { ShapePart } from '@formwork/react';
import { type LatLng, type LatLngBounds, latLngBounds, type LatLngTuple } from 'leaflet';
import type { Parts, Position } from './edits.ts';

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

export const boundsOf = (parts: Parts): LatLngBounds =>
  latLngBounds(parts.flatMap(({ rings }) => rings.flat().map((position) => toLatLng(position))));

/** How far to shift a part so that it is in the copy of the world that is on screen. */
export function shiftOf(part: ShapePart, view: LatLngBounds, gps: boolean): number {
  return gps ? Math.round((view.getCenter().lng - boundsOf([part]).getCenter().lng) / 360) * 360 : 0;
}
