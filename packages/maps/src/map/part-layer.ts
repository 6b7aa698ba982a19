import type { ShapePart } from '@formwork/react';
import { circleMarker, type Map as LeafletMap, type Path, polygon, polyline } from 'leaflet';
import { useEffect } from 'react';
import { toLatLng } from './coordinates.ts';
import { PANES } from './create-map.ts';

export function drawPart({ type, rings }: ShapePart, shift: number | undefined, interactive = false): Path | undefined {
  const places = rings.map((ring) => ring.map((position) => toLatLng(position, shift)));
  const [first = []] = places;
  const shared = { interactive, pane: PANES.shapes, pmIgnore: true };
  if (type === 'Point')
    return (
      first[0] && circleMarker(first[0], { radius: interactive ? 7 : 8, className: 'formwork-map-point', ...shared })
    );
  if (type === 'LineString') return polyline(first, { className: 'formwork-map-line', ...shared });
  return polygon(places, { className: 'formwork-map-area', ...shared });
}

interface Props {
  map: LeafletMap;
  part: ShapePart;
  shift: number | undefined;
}

/** One point, line or area of a shape. */
export function PartLayer({ map, part, shift }: Props): null {
  useEffect(() => {
    const layer = drawPart(part, shift)?.addTo(map);
    return () => void layer?.remove();
  }, [map, part, shift]);
  return null;
}
