import { control, type Map as LeafletMap } from 'leaflet';
import { type ReactNode, useCallback, useEffect, useInsertionEffect, useRef } from 'react';
import { createMap, type View } from './create-map.ts';
import { useStableCallback } from './use-stable-callback.ts';
import './map.css';

interface Props {
  /** The map's own name, and those of its zoom buttons. */
  labels: Record<'map' | 'zoomIn' | 'zoomOut', string>;
  /** Read once: the globe and a flat plane are different maps. */
  gps: boolean;
  /** Asked once, as the map is made. */
  startView: (container: HTMLElement) => View;
  /** Clicks that `draw` pass through every other layer, and those that `place` a point pass through pop-ups. */
  clicks?: 'draw' | 'place';
  /** What `setMap` was last given. */
  map: LeafletMap | null;
  setMap: (map: LeafletMap) => void;
  children: ReactNode;
}

/** Makes a Leaflet map with its zoom buttons. Its parent holds the map, and draws on it. */
export function Canvas({ labels, gps, startView, clicks, map, setMap, children }: Props): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const create = useStableCallback((element: HTMLElement) => createMap(element, gps, startView(element)));

  // A hidden <Activity> cleans up its effects and runs them again when it is shown, with the map that they had. So the
  // map lasts until it is both out of use and unmounted, which only an insertion effect can tell.
  const life = useRef<{ map?: LeafletMap; isMounted?: boolean; isInUse?: boolean }>({});
  const hold = useCallback((reason: 'isMounted' | 'isInUse') => {
    const { current } = life;
    current[reason] = true;
    return (): void => {
      current[reason] = false;
      if (current.isMounted || current.isInUse) return;
      current.map?.remove();
      current.map = undefined;
    };
  }, []);
  useInsertionEffect(() => hold('isMounted'), [hold]);
  useEffect(() => {
    if (container.current) setMap((life.current.map ??= create(container.current)));
    return hold('isInUse');
  }, [create, setMap, hold]);

  useEffect(() => {
    if (!map) return undefined;
    const buttons = control.zoom({ zoomInTitle: labels.zoomIn, zoomOutTitle: labels.zoomOut }).addTo(map);
    return () => void buttons.remove();
  }, [map, labels.zoomIn, labels.zoomOut]);

  return (
    <div className="formwork-map" dir="ltr" data-plane={!gps || undefined} data-clicks={clicks}>
      <div ref={container} role="application" aria-label={labels.map} />
      {children}
    </div>
  );
}
