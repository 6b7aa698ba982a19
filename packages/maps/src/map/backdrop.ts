import type { LatLngTuple } from 'leaflet';
import { type ReactNode, useEffect, useState } from 'react';
import { Pane, Polygon, TileLayer } from 'react-leaflet';
import type { TileSource } from '../options.ts';

function Outline(): ReactNode {
  const [countries, setCountries] = useState<LatLngTuple[][][]>();
  useEffect(() => void import('./world.ts').then((loaded) => setCountries(loaded.countries), console.warn), []);
  return (
    <Pane name="outline" className="formwork-map-outline">
      {countries && (
        <Polygon
          positions={countries}
          className="formwork-map-land"
          interactive={false}
          pmIgnore
          attribution="Natural Earth"
        />
      )}
    </Pane>
  );
}

/** The tiles and, under them once one has failed, an outline of the world. */
export function Backdrop({ tiles }: { tiles: TileSource | false }): ReactNode {
  const [hasFailed, setFailed] = useState(false);
  return (
    <>
      {tiles && (
        <TileLayer
          url={tiles.url}
          attribution={tiles.attribution}
          maxNativeZoom={tiles.maxZoom}
          maxZoom={22}
          eventHandlers={{ tileerror: () => setFailed(true) }}
        />
      )}
      {(!tiles || hasFailed) && <Outline />}
    </>
  );
}
