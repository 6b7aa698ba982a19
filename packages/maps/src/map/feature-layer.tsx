import { circleMarker, featureGroup, geoJSON, type LatLngBounds, type Map as LeafletMap } from 'leaflet';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { FeatureMapProps } from '../feature-map.tsx';
import { en } from '../messages.ts';
import { Canvas } from './canvas.tsx';
import { followView } from './follow-view.ts';
import { useStableCallback } from './use-stable-callback.ts';

type Box = Parameters<NonNullable<FeatureMapProps['onMove']>>[0];

/** On the globe it is within range, with west above east where it spans the date line. */
function boxOf(view: LatLngBounds, gps: boolean): Box {
  if (!gps) return [view.getWest(), view.getSouth(), view.getEast(), view.getNorth()];
  const [southWest, northEast] = [view.getSouthWest().wrap(), view.getNorthEast().wrap()];
  const isWhole = view.getEast() - view.getWest() >= 360;
  return [isWhole ? -180 : southWest.lng, southWest.lat, isWhole ? 180 : northEast.lng, northEast.lat];
}

export function FeatureCanvas({
  label,
  features,
  gps = true,
  zoomLabels = [en.map_zoom_in, en.map_zoom_out],
  onSelect,
  onMove,
  ...options
}: FeatureMapProps): ReactNode {
  const [map, setMap] = useState<LeafletMap | null>(null);
  const fitted = useRef<LeafletMap>(undefined);
  const select = useStableCallback((id: string) => onSelect?.(id));
  const move = useStableCallback((view: LatLngBounds) => onMove?.(boxOf(view, gps)));

  useEffect(() => {
    if (!map) return undefined;
    const layers = features.flatMap(({ id, geometry }) => {
      if (!geometry) return [];
      const layer = geoJSON(geometry as GeoJSON.Geometry, {
        pmIgnore: true,
        style: (feature) => ({
          className: feature?.geometry.type.endsWith('Point') ? 'formwork-map-point' : 'formwork-map-area',
        }),
        pointToLayer: (_feature, place) =>
          circleMarker(place, { radius: 7, className: 'formwork-map-point', pmIgnore: true }),
      });
      return [layer.on('click', () => select(id))];
    });
    const group = featureGroup(layers).addTo(map);
    if (fitted.current !== map && group.getBounds().isValid()) {
      fitted.current = map;
      map.fitBounds(group.getBounds(), { padding: [32, 32], maxZoom: gps ? 16 : 4, animate: false });
    }
    return () => void group.remove();
  }, [map, features, gps, select]);

  useEffect(() => {
    if (!map) return undefined;
    return followView(map, () => fitted.current === map && move(map.getBounds()));
  }, [map, move]);

  return (
    <Canvas labels={{ map: label, zoomIn: zoomLabels[0], zoomOut: zoomLabels[1] }} {...{ gps, options, map, setMap }} />
  );
}
