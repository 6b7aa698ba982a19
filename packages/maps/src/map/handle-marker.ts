import { type DivIcon, divIcon, type LatLng, type LatLngTuple, type Map as LeafletMap, marker } from 'leaflet';
import { useEffect, useState } from 'react';
import { PANES } from './create-map.ts';

// Drawn by CSS, so there are no images for a bundler to lose.
const icon = (kind: string): DivIcon =>
  divIcon({ className: `formwork-map-handle formwork-map-${kind}`, iconSize: undefined });
const ICONS = { vertex: icon('vertex'), selected: icon('selected'), midpoint: icon('midpoint') };

interface Props {
  map: LeafletMap;
  place: LatLngTuple;
  kind: keyof typeof ICONS;
  /** Each gets the place where the handle is now. */
  on: Record<'drag' | 'dragend' | 'click' | 'contextmenu', (place: LatLng) => void>;
}

/** A handle to drag. It stays one marker throughout, since a new one would interrupt the drag. */
export function HandleMarker({ map, place, kind, on }: Props): null {
  const [handle] = useState(() =>
    marker(place, {
      icon: ICONS[kind],
      zIndexOffset: kind === 'midpoint' ? -1000 : 0,
      pane: PANES.marks,
      draggable: true,
      // The coordinate list is the keyboard's way in.
      keyboard: false,
      pmIgnore: true,
    }),
  );

  useEffect(() => {
    handle.addTo(map);
    return () => void handle.remove();
  }, [map, handle]);

  useEffect(() => void handle.setLatLng(place), [handle, place]);

  useEffect(() => {
    if (handle.getIcon() !== ICONS[kind]) handle.setIcon(ICONS[kind]);
  }, [handle, kind]);

  useEffect(() => {
    const listeners = Object.fromEntries(
      Object.entries(on).map(([type, listener]) => [type, () => listener(handle.getLatLng())]),
    );
    handle.on(listeners);
    return () => void handle.off(listeners);
  }, [handle, on]);
  return null;
}
