import { type Map as LeafletMap, polygon, tileLayer } from 'leaflet';
import { useEffect, useState } from 'react';
import type { TileSource } from '../options.ts';

function addOutline(map: LeafletMap): () => void {
  const pane = 'outline';
  (map.getPane(pane) ?? map.createPane(pane)).classList.add('formwork-map-outline');
  const land = polygon([], {
    pane,
    className: 'formwork-map-land',
    interactive: false,
    pmIgnore: true,
    attribution: 'Natural Earth',
  });
  let isWanted = true;
  import('./world.ts').then(({ countries }) => isWanted && land.setLatLngs(countries).addTo(map), console.warn);
  return () => {
    isWanted = false;
    land.remove();
  };
}

/** The tiles and, under them once one has failed, an outline of the world. */
export function Backdrop({ map, tiles }: { map: LeafletMap; tiles: TileSource | false }): null {
  const [hasFailed, setFailed] = useState(false);
  const { url, attribution, maxZoom }: Partial<TileSource> = tiles || {};

  useEffect(() => {
    if (url === undefined) return undefined;
    const layer = tileLayer(url, { attribution, maxNativeZoom: maxZoom, maxZoom: 22 });
    layer.on('tileerror', () => setFailed(true)).addTo(map);
    return () => void layer.remove();
  }, [map, url, attribution, maxZoom]);

  const needsOutline = !tiles || hasFailed;
  useEffect(() => (needsOutline ? addOutline(map) : undefined), [map, needsOutline]);
  return null;
}
