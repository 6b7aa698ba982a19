import type { Translator } from '@formwork/spec';
import { type LatLng, type LatLngBounds, latLngBounds, type Layer, type Map as LeafletMap, Path } from 'leaflet';
import { useEffect } from 'react';
import { followView } from '../follow-view.ts';
import { useStableCallback } from '../use-stable-callback.ts';
import { indexShapes, type Mark, markOf } from './clusters.ts';
import { markDrawer } from './draw-mark.ts';
import { idsOf, isHit, type Shape } from './shapes.ts';

/** Past this, tiles show nothing more, so a cluster opens instead. */
const CLOSEST_ZOOM = 18;

interface Props {
  map: LeafletMap;
  shapes: readonly Shape[];
  gps: boolean;
  cluster: boolean;
  translator: Translator;
  /** Gets every feature under a click, the topmost first. */
  onPick: (ids: string[], place: LatLng) => void;
}

const shifted = (bounds: LatLngBounds, shift: number): LatLngBounds =>
  latLngBounds([bounds.getSouth(), bounds.getWest() + shift], [bounds.getNorth(), bounds.getEast() + shift]);

/** Zooms to a cluster, and says whether that was any use. Shapes on one spot never come apart. */
function zoomInto(map: LeafletMap, { members }: Mark, shift: number): boolean {
  const bounds = latLngBounds(
    members.flatMap((member) => [member.bounds.getSouthWest(), member.bounds.getNorthEast()]),
  );
  if (bounds.getSouthWest().equals(bounds.getNorthEast()) || map.getZoom() >= CLOSEST_ZOOM) return false;
  const zoom = Math.min(Math.max(map.getBoundsZoom(bounds.pad(0.25)), map.getZoom() + 1), CLOSEST_ZOOM);
  map.setView(shifted(bounds, shift).getCenter(), zoom, { animate: false });
  return true;
}

/** Draws the shapes in the copy of the world that is on screen. With clusters, it draws only what is near the view. */
export function MarkLayer({ map, shapes, gps, cluster, translator, onPick }: Props): null {
  const pick = useStableCallback(onPick);
  const message = useStableCallback(translator.message);
  const { locale } = translator;

  useEffect(() => {
    const clustersAt = cluster ? indexShapes(map, shapes) : undefined;
    const draw = markDrawer({ locale, message });
    const marksByZoom = new Map<number, Mark[]>();
    const drawn = new Map<Mark, { shift: number; layer: Layer | undefined }>();

    function marksAt(zoom: number): Mark[] {
      const marks = marksByZoom.get(zoom) ?? clustersAt?.(zoom) ?? shapes.map(markOf);
      marksByZoom.set(zoom, marks);
      return marks;
    }

    function open(mark: Mark, shift: number, click: LatLng): void {
      if (mark.members.length > 1 && zoomInto(map, mark, shift)) return;
      const beneath = (cluster && !mark.isDot ? [...drawn] : [])
        .filter(([other, copy]) => !other.isDot && isHit(map, other.lead, copy.shift, click))
        .map(([{ lead }]) => lead);
      pick(idsOf([...mark.members, ...beneath]), click);
    }

    function redraw(): void {
      const near = map.getBounds().pad(0.15);
      const middle = near.getCenter().lng;
      const wanted = new Map<Mark, number>();
      for (const mark of marksAt(cluster ? map.getZoom() : 0)) {
        const { center, bounds } = mark.lead;
        const shift = gps ? Math.round((middle - center.lng) / 360) * 360 : 0;
        if (!cluster || near.intersects(shift ? shifted(bounds, shift) : bounds)) wanted.set(mark, shift);
      }
      for (const [mark, { shift, layer }] of drawn) {
        if (wanted.get(mark) === shift) continue;
        layer?.remove();
        drawn.delete(mark);
      }
      for (const [mark, shift] of wanted) {
        if (drawn.has(mark)) continue;
        const layer = draw(mark, shift)?.addTo(map);
        // An area must not cover the points in it.
        if (cluster && !mark.isDot && layer instanceof Path) layer.bringToBack();
        drawn.set(mark, { shift, layer: layer?.on('click', ({ latlng }) => open(mark, shift, latlng)) });
      }
    }

    redraw();
    const stopFollowing = followView(map, redraw);
    return () => {
      stopFollowing();
      for (const { layer } of drawn.values()) layer?.remove();
    };
  }, [map, shapes, gps, cluster, locale, message, pick]);
  return null;
}
