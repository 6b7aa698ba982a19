import { type ReactNode, useState } from 'react';
import { LayersControl, TileLayer, useMapEvent } from 'react-leaflet';
import { tileOptionsOf } from '../map/create-map.ts';
import { Outline } from '../map/outline.ts';
import type { TileSource } from '../options.ts';

/** Leaflet writes a layer's name into its switch as HTML. */
const asHtml = (text: string): string => text.replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The tiles, with a switch if there are several. An outline of the world lies under them once one has failed. */
export function BaseLayers({ sources }: { sources: readonly (TileSource & { name?: string })[] }): ReactNode {
  const [hasFailed, setFailed] = useState(false);
  // The switch forgets its choice while an <Activity> hides it.
  const [chosenName, choose] = useState<string>();
  const names = sources.map(({ name, url }) => asHtml(name ?? url));
  const map = useMapEvent('baselayerchange', ({ name }) => names.includes(name) && choose(name));
  const chosen = Math.max(names.indexOf(chosenName ?? ''), 0);

  const layers = sources.map((source, index) => (
    <TileLayer
      key={`${index} ${source.maxZoom}`}
      url={source.url}
      {...tileOptionsOf(source)}
      eventHandlers={{ tileerror: () => setFailed(true) }}
    />
  ));
  return (
    <>
      {layers.length > 1 ? (
        <LayersControl key={names.join()}>
          {layers.map((layer, index) => (
            <LayersControl.BaseLayer key={index} name={names[index] ?? ''} checked={index === chosen}>
              {layer}
            </LayersControl.BaseLayer>
          ))}
        </LayersControl>
      ) : (
        layers
      )}
      {(layers.length === 0 || hasFailed) && <Outline map={map} />}
    </>
  );
}
