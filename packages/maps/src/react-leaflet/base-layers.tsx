import type { Control } from 'leaflet';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { LayersControl, TileLayer, useMapEvent } from 'react-leaflet';
import { tileOptionsOf } from '../map/create-map.ts';
import { Outline } from '../map/outline.ts';
import type { TileSource } from '../options.ts';

/** Leaflet writes a layer's name into its switch as HTML. */
const asHtml = (text: string): string => text.replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** By a switch's names. A new row's map, and one that an <Activity> shows again, start with the last choice. */
const lastChosen = new Map<string, string>();

/** Leaflet's switch opens on Enter, but then drops the focus, and only a mouse closes it. */
function addKeys(control: Control.Layers, box: HTMLElement, signal: AbortSignal): void {
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    const isOpening = event.target instanceof HTMLAnchorElement && event.key === 'Enter';
    control[isOpening ? 'expand' : 'collapse']();
    box.querySelector<HTMLElement>(isOpening ? 'input:checked' : 'a')?.focus();
  }
  box.addEventListener('keydown', onKeyDown, { signal });
}

/** The tiles, with a switch if there are several. An outline of the world lies under them once one has failed. */
export function BaseLayers({ sources }: { sources: readonly (TileSource & { name?: string })[] }): ReactNode {
  const [hasFailed, setFailed] = useState(false);
  const names = sources.map(({ name, url }) => asHtml(name ?? url));
  const key = names.join();
  const [chosenName, choose] = useState(lastChosen.get(key));
  const map = useMapEvent('baselayerchange', ({ name }) => {
    if (!names.includes(name)) return;
    lastChosen.set(key, name);
    choose(name);
  });
  const chosen = Math.max(names.indexOf(chosenName ?? ''), 0);

  const control = useRef<Control.Layers>(null);
  useEffect(() => {
    const [listening, box] = [new AbortController(), control.current?.getContainer()];
    if (control.current && box) addKeys(control.current, box, listening.signal);
    return () => listening.abort();
  }, [key]);

  const layers = sources.map((source, index) => (
    <TileLayer
      key={`${index} ${source.maxZoom}`}
      url={source.url}
      // Under the host's tile layers, which start at 1.
      zIndex={0}
      {...tileOptionsOf(source)}
      eventHandlers={{ tileerror: () => setFailed(true) }}
    />
  ));
  return (
    <>
      {layers.length > 1 ? (
        <LayersControl ref={control} key={key} autoZIndex={false}>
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
