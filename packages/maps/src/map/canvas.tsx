import { CRS, type Map as LeafletMap } from 'leaflet';
// Geoman extends the global that Leaflet has just set, so it comes second.
import '@geoman-io/leaflet-geoman-free';
import { type ReactNode, useEffect } from 'react';
import { AttributionControl, MapContainer, useMap, ZoomControl } from 'react-leaflet';
import { type MapsOptions, OPENSTREETMAP } from '../options.ts';
import { Backdrop } from './backdrop.tsx';
import './map.css';

interface Props {
  /** The map's own name, and those of its zoom buttons. */
  labels: Record<'map' | 'zoomIn' | 'zoomOut', string>;
  gps: boolean;
  options: MapsOptions;
  onReady: (map: LeafletMap | null) => void;
  children?: ReactNode;
}

/** The wheel scrolls the page. With Ctrl or ⌘, which a trackpad's pinch sends too, it zooms. */
function Manners({ label }: { label: string }): null {
  const map = useMap();
  useEffect(() => {
    const container = map.getContainer();
    const choose = ({ ctrlKey, metaKey }: WheelEvent): void =>
      void map.scrollWheelZoom[ctrlKey || metaKey ? 'enable' : 'disable']();
    container.setAttribute('role', 'application');
    container.setAttribute('aria-label', label);
    container.addEventListener('wheel', choose, { capture: true, passive: true });
    return () => container.removeEventListener('wheel', choose, { capture: true });
  }, [map, label]);
  return null;
}

/** The globe, or a flat plane. */
export function Canvas({ labels, gps, options, onReady, children }: Props): ReactNode {
  const { center: [x, y] = [10, 25], zoom = 1, tiles = OPENSTREETMAP } = options;
  const isAnimated = !matchMedia('(prefers-reduced-motion: reduce)').matches;
  const space = gps
    ? { center: [y, x] as [number, number], zoom, minZoom: 0, maxZoom: 22, worldCopyJump: true }
    : { center: [0, 0] as [number, number], zoom: 0, minZoom: -20, maxZoom: 20, crs: CRS.Simple };
  return (
    <div className="formwork-map" dir="ltr" data-plane={!gps || undefined}>
      <MapContainer
        key={String(gps)}
        ref={onReady}
        {...space}
        scrollWheelZoom={false}
        // On a touch screen one finger scrolls the page, and two move the map.
        dragging={!matchMedia('(pointer: coarse)').matches}
        doubleClickZoom={false}
        zoomAnimation={false}
        fadeAnimation={isAnimated}
        inertia={isAnimated}
        trackResize={false}
        zoomControl={false}
        attributionControl={false}
      >
        <Manners label={labels.map} />
        <ZoomControl key={labels.zoomIn} zoomInTitle={labels.zoomIn} zoomOutTitle={labels.zoomOut} />
        <AttributionControl prefix={false} />
        {gps && <Backdrop tiles={tiles} />}
        {children}
      </MapContainer>
    </div>
  );
}
