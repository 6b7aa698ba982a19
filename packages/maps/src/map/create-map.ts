import {
  control,
  CRS,
  divIcon,
  Icon,
  type Layer,
  Map as LeafletMap,
  type MapOptions,
  Marker,
  type TileLayerOptions,
} from 'leaflet';
// Geoman extends the global that Leaflet has just set, so it comes second.
import '@geoman-io/leaflet-geoman-free';
import type { MapsOptions, TileSource } from '../options.ts';

const MAX_ZOOM = 22;

/** The styles stack these around Leaflet's own panes, so that an answer is never under a host's layer. */
export const PANES = { outline: 'formwork-outline', shapes: 'formwork-shapes', marks: 'formwork-marks' } as const;

export type View = Pick<MapsOptions, 'center' | 'zoom'>;

/** Past a source's own `maxZoom`, its tiles are enlarged. */
export const tileOptionsOf = ({ attribution, maxZoom }: TileSource): TileLayerOptions => ({
  attribution,
  maxNativeZoom: maxZoom,
  maxZoom: MAX_ZOOM,
});

const PIN = divIcon({
  className: 'formwork-map-pin',
  iconSize: [24, 32],
  iconAnchor: [12, 32],
  popupAnchor: [0, -28],
  tooltipAnchor: [12, -20],
});

/** Leaflet's default marker names an image that bundlers lose. Unless the host has said where that is, CSS draws one. */
class FormworkMap extends LeafletMap {
  override addLayer(layer: Layer): this {
    const icon = layer instanceof Marker && layer.getIcon();
    const isLost = icon instanceof Icon.Default && icon.options.iconUrl === 'marker-icon.png';
    if (isLost && !icon.options.imagePath && !Icon.Default.imagePath) (layer as Marker).setIcon(PIN);
    return super.addLayer(layer);
  }
}

/** The globe, or a flat plane. */
export function createMap(container: HTMLElement, gps: boolean, view: View): LeafletMap {
  const { center: [x, y] = gps ? [10, 25] : [0, 0], zoom = gps ? 1 : 0 } = view;
  const isAnimated = !matchMedia('(prefers-reduced-motion: reduce)').matches;
  const space: MapOptions = gps
    ? { minZoom: 0, maxZoom: MAX_ZOOM, worldCopyJump: true }
    : { minZoom: -20, maxZoom: 20, crs: CRS.Simple };
  const map = new FormworkMap(container, {
    ...space,
    center: [y, x],
    zoom,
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
  for (const pane of Object.values(PANES)) map.createPane(pane);
  map.pm.setGlobalOptions({ panes: { layerPane: PANES.shapes, vertexPane: PANES.marks, markerPane: PANES.marks } });

  // The wheel scrolls the page. With Ctrl or ⌘, which a trackpad's pinch sends too, it zooms.
  const choose = ({ ctrlKey, metaKey }: WheelEvent): void =>
    void map.scrollWheelZoom[ctrlKey || metaKey ? 'enable' : 'disable']();
  container.addEventListener('wheel', choose, { capture: true, passive: true });
  return map.on('unload', () => container.removeEventListener('wheel', choose, { capture: true }));
}
