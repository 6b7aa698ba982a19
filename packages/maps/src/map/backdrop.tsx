import { tileLayer } from 'leaflet';
import { type ReactNode, useEffect, useState } from 'react';
import { OPENSTREETMAP, type TileSource } from '../options.ts';
import type { BackdropProps } from '../setup.ts';
import { tileOptionsOf } from './create-map.ts';
import { Outline } from './outline.ts';

/** With Leaflet alone: the tiles and, under them once one has failed, an outline of the world. */
export function Backdrop({ map, gps, options, children }: BackdropProps): ReactNode {
  const { tiles = OPENSTREETMAP, layers } = options;
  const [hasFailed, setFailed] = useState(false);
  const { url, attribution = '', maxZoom }: Partial<TileSource> = (gps && [tiles].flat()[0]) || {};

  useEffect(() => {
    if (url === undefined) return undefined;
    const layer = tileLayer(url, tileOptionsOf({ url, attribution, maxZoom }));
    layer.on('tileerror', () => setFailed(true)).addTo(map);
    return () => void layer.remove();
  }, [map, url, attribution, maxZoom]);

  const needsReactLeaflet = Boolean(layers ?? children) || Array.isArray(tiles);
  useEffect(() => {
    if (needsReactLeaflet)
      console.warn('Formwork: for your own layers or several tiles, import from “maps/react-leaflet”, not “maps”');
  }, [needsReactLeaflet]);

  return gps && (url === undefined || hasFailed) && <Outline map={map} />;
}
