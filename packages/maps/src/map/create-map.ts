import { control, CRS, Map as LeafletMap, type MapOptions } from 'leaflet';
// Geoman extends the global that Leaflet has just set, so it comes second.
import '@geoman-io/leaflet-geoman-free';
import type { MapsOptions } from '../options.ts';

/** The globe, or a flat plane. */
export function createMap(container: HTMLElement, gps: boolean, options: MapsOptions): LeafletMap {
  const { center: [x, y] = [10, 25], zoom = 1 } = options;
  const isAnimated = !matchMedia('(prefers-reduced-motion: reduce)').matches;
  const space: MapOptions = gps
    ? { center: [y, x], zoom, minZoom: 0, maxZoom: 22, worldCopyJump: true }
    : { center: [0, 0], zoom: 0, minZoom: -20, maxZoom: 20, crs: CRS.Simple };
  const map = new LeafletMap(container, {
    ...space,
    scrollWheelZoom: false,
    // On a touch screen one finger scrolls the page, and two move the map.
    dragging: !matchMedia('(pointer: coarse)').matches,
    doubleClickZoom: false,
    zoomAnimation: false,
    fadeAnimation: isAnimated,
    inertia: isAnimated,
    trackResize: false,
    zoomControl: false,
    attributionControl: false,
  });
  control.attribution({ prefix: false }).addTo(map);

  // The wheel scrolls the page. With Ctrl or ⌘, which a trackpad's pinch sends too, it zooms.
  const choose = ({ ctrlKey, metaKey }: WheelEvent): void =>
    void map.scrollWheelZoom[ctrlKey || metaKey ? 'enable' : 'disable']();
  container.addEventListener('wheel', choose, { capture: true, passive: true });
  return map.on('unload', () => container.removeEventListener('wheel', choose, { capture: true }));
}
