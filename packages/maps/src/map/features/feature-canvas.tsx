import type { InputProps } from '@formwork/react';
import { createTranslator } from '@formwork/spec';
import type { LatLng, LatLngBounds, Map as LeafletMap } from 'leaflet';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import type { FeatureCanvasProps } from '../../feature-map.tsx';
import { en } from '../../messages.ts';
import { Canvas } from '../canvas.tsx';
import { showPlace, tightBoundsOf } from '../coordinates.ts';
import { followView } from '../follow-view.ts';
import { PlaceSearch } from '../place-search.tsx';
import { useStableCallback } from '../use-stable-callback.ts';
import { Legend, OTHER } from './categories.tsx';
import { FeaturePopup } from './feature-popup.tsx';
import { MarkLayer } from './mark-layer.ts';
import { Pager } from './pager.tsx';
import { shapesOf } from './shapes.ts';

/** The features under a click, and which of them shows. */
interface Picked {
  ids: string[];
  index: number;
  place: LatLng;
}

type Box = Parameters<NonNullable<FeatureCanvasProps['onMove']>>[0];

/** On the globe it is within range, with west above east where it spans the date line. */
function boxOf(view: LatLngBounds, gps: boolean): Box {
  if (!gps) return [view.getWest(), view.getSouth(), view.getEast(), view.getNorth()];
  const [southWest, northEast] = [view.getSouthWest().wrap(), view.getNorthEast().wrap()];
  const isWhole = view.getEast() - view.getWest() >= 360;
  return [isWhole ? -180 : southWest.lng, southWest.lat, isWhole ? 180 : northEast.lng, northEast.lat];
}

const Input = (props: InputProps): ReactNode => <input {...props} className="formwork-input" />;

export function FeatureCanvas(props: FeatureCanvasProps): ReactNode {
  const { label, features, gps = true, cluster = false, categories, otherLabel, search, Backdrop } = props;
  const { renderPopup, onSelect, onMove } = props;
  const translator = createTranslator(props.locale, [{ messages: { en } }, ...(props.plugins ?? [])]);
  const { message } = translator;
  const [zoomIn, zoomOut] = props.zoomLabels ?? [message('map_zoom_in'), message('map_zoom_out')];
  const [map, setMap] = useState<LeafletMap | null>(null);
  const fitted = useRef<LeafletMap>(undefined);
  const [picked, setPicked] = useState<Picked>();
  const shapes = useMemo(() => shapesOf(features, gps, otherLabel ? OTHER : undefined), [features, gps, otherLabel]);
  const move = useStableCallback((view: LatLngBounds) => onMove?.(boxOf(view, gps)));

  function show(next: Picked): void {
    setPicked(renderPopup || next.ids.length > 1 ? next : undefined);
    onSelect?.(next.ids[next.index] ?? '');
  }

  useEffect(() => {
    if (!map || fitted.current === map || shapes.length === 0) return;
    fitted.current = map;
    const bounds = tightBoundsOf(
      shapes.map(({ part }) => part),
      gps,
    );
    map.fitBounds(bounds, { padding: [32, 32], maxZoom: gps ? 16 : 4, animate: false });
  }, [map, shapes, gps]);

  useEffect(() => {
    if (!map) return undefined;
    return followView(map, () => fitted.current === map && move(map.getBounds()));
  }, [map, move]);

  return (
    <>
      {search && gps && (
        <PlaceSearch {...{ search, Input, message }} onPick={({ position }) => map && showPlace(map, [...position])} />
      )}
      {categories && (
        <Legend {...{ categories, otherLabel }} hasLines={shapes.some(({ part }) => part.type !== 'Point')} />
      )}
      <Canvas labels={{ map: label, zoomIn, zoomOut }} startView={() => (gps ? props : {})} {...{ gps, map, setMap }}>
        {map && (
          <>
            <Backdrop map={map} gps={gps} options={props} message={message}>
              {props.children}
            </Backdrop>
            <MarkLayer
              {...{ map, shapes, gps, cluster, translator }}
              onPick={(ids, place) => show({ ids, index: 0, place })}
            />
          </>
        )}
        {map && picked && (
          <FeaturePopup
            map={map}
            place={picked.place}
            onClose={() => setPicked((now) => (now === picked ? undefined : now))}
          >
            {picked.ids.length > 1 && (
              <Pager
                index={picked.index}
                count={picked.ids.length}
                message={message}
                onChange={(index) => show({ ...picked, index })}
              />
            )}
            {renderPopup?.(picked.ids[picked.index] ?? '')}
          </FeaturePopup>
        )}
      </Canvas>
    </>
  );
}
