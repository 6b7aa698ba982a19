import type { ShapePart } from '@formwork/react';
import { featureGroup, type LatLngBounds, type Layer, type LeafletMouseEvent, type Map as LeafletMap } from 'leaflet';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { FeatureMapProps, MapFeature } from '../feature-map.tsx';
import { en } from '../messages.ts';
import { Canvas } from './canvas.tsx';
import { drawInCategory, Legend, OTHER } from './categories.tsx';
import { shiftOf, tightBoundsOf } from './coordinates.ts';
import { FeaturePopup, type Picked } from './feature-popup.tsx';
import { followView } from './follow-view.ts';
import { drawPart } from './part-layer.ts';
import { unwrapPart } from './unwrap.ts';
import { useStableCallback } from './use-stable-callback.ts';

type Box = Parameters<NonNullable<FeatureMapProps['onMove']>>[0];

/** On the globe it is within range, with west above east where it spans the date line. */
function boxOf(view: LatLngBounds, gps: boolean): Box {
  if (!gps) return [view.getWest(), view.getSouth(), view.getEast(), view.getNorth()];
  const [southWest, northEast] = [view.getSouthWest().wrap(), view.getNorthEast().wrap()];
  const isWhole = view.getEast() - view.getWest() >= 360;
  return [isWhole ? -180 : southWest.lng, southWest.lat, isWhole ? 180 : northEast.lng, northEast.lat];
}

function partsOf(shape: GeoJSON.GeoJSON | null): ShapePart[] {
  switch (shape?.type) {
    case 'Point':
      return [{ type: 'Point', rings: [[shape.coordinates]] }];
    case 'MultiPoint':
      return shape.coordinates.map((position) => ({ type: 'Point', rings: [[position]] }));
    case 'LineString':
      return [{ type: 'LineString', rings: [shape.coordinates] }];
    case 'MultiLineString':
      return shape.coordinates.map((line) => ({ type: 'LineString', rings: [line] }));
    case 'Polygon':
      return [{ type: 'Polygon', rings: shape.coordinates }];
    case 'MultiPolygon':
      return shape.coordinates.map((rings) => ({ type: 'Polygon', rings }));
    case 'GeometryCollection':
      return shape.geometries.flatMap(partsOf);
    case 'Feature':
      return partsOf(shape.geometry);
    case 'FeatureCollection':
      return shape.features.flatMap(partsOf);
    default:
      return [];
  }
}

const hasLine = ({ geometry }: MapFeature): boolean =>
  partsOf(geometry as GeoJSON.GeoJSON | null).some(({ type }) => type !== 'Point');

export function FeatureCanvas({
  label,
  features,
  gps = true,
  zoomLabels = [en.map_zoom_in, en.map_zoom_out],
  categories,
  otherLabel,
  renderPopup,
  onSelect,
  onMove,
  ...options
}: FeatureMapProps): ReactNode {
  const [map, setMap] = useState<LeafletMap | null>(null);
  const fitted = useRef<LeafletMap>(undefined);
  const [picked, setPicked] = useState<Picked>();
  const select = useStableCallback((id: string, { latlng }: LeafletMouseEvent) => {
    if (renderPopup) setPicked({ id, place: latlng });
    onSelect?.(id);
  });
  const move = useStableCallback((view: LatLngBounds) => onMove?.(boxOf(view, gps)));

  useEffect(() => {
    if (!map) return undefined;
    const shapes = features.flatMap(({ id, geometry, category = otherLabel ? OTHER : undefined }) =>
      partsOf(geometry as GeoJSON.GeoJSON | null).map((part) => ({ id, category, part: unwrapPart(part, gps) })),
    );
    const bounds = tightBoundsOf(
      shapes.map(({ part }) => part),
      gps,
    );
    if (fitted.current !== map && bounds.isValid()) {
      fitted.current = map;
      map.fitBounds(bounds, { padding: [32, 32], maxZoom: gps ? 16 : 4, animate: false });
    }
    const group = featureGroup().addTo(map);
    const drawn: { shift: number; layer: Layer | undefined }[] = [];
    // Each part is drawn in the copy of the world that is on screen.
    function place(): void {
      const view = (map as LeafletMap).getBounds();
      for (const [index, { id, category, part }] of shapes.entries()) {
        const [shift, last] = [shiftOf(part, view, gps), drawn[index]];
        if (last?.shift === shift) continue;
        if (last?.layer) group.removeLayer(last.layer);
        const layer = category === undefined ? drawPart(part, shift, true) : drawInCategory(part, shift, category);
        drawn[index] = { shift, layer: layer?.on('click', (event) => select(id, event)).addTo(group) };
      }
    }
    place();
    map.on('moveend', place);
    return () => {
      map.off('moveend', place);
      group.remove();
    };
  }, [map, features, otherLabel, gps, select]);

  useEffect(() => {
    if (!map) return undefined;
    return followView(map, () => fitted.current === map && move(map.getBounds()));
  }, [map, move]);

  return (
    <>
      {categories && <Legend {...{ categories, otherLabel }} hasLines={features.some(hasLine)} />}
      <Canvas
        labels={{ map: label, zoomIn: zoomLabels[0], zoomOut: zoomLabels[1] }}
        {...{ gps, options, map, setMap }}
      />

      {map && picked && renderPopup && (
        <FeaturePopup map={map} picked={picked} onClose={() => setPicked((now) => (now === picked ? undefined : now))}>
          {renderPopup(picked.id)}
        </FeaturePopup>
      )}
    </>
  );
}
