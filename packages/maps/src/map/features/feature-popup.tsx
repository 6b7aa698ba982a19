import { type LatLng, type Map as LeafletMap, popup } from 'leaflet';
import { type ReactNode, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { useStableCallback } from '../use-stable-callback.ts';

interface Props {
  map: LeafletMap;
  place: LatLng;
  onClose: () => void;
  children: ReactNode;
}

/** It belongs to the map and not to a shape, so it stays open while the features are replaced. */
export function FeaturePopup({ map, place, onClose, children }: Props): ReactNode {
  const [content] = useState(() => document.createElement('div'));
  const close = useStableCallback(onClose);

  useEffect(() => {
    const opened = popup({ minWidth: 200, maxWidth: 260, autoPanPadding: [12, 12] })
      .setLatLng(place)
      .setContent(content)
      .openOn(map)
      .on('remove', close);
    // Content that arrives later must still be on the map. Leaflet's `update` would take the focus from it.
    const resizes = new ResizeObserver(() => opened.setLatLng(place));
    resizes.observe(content);
    // Leaflet hears Escape only while the map itself has the focus.
    function closeOnEscape({ key }: KeyboardEvent): void {
      if (key !== 'Escape') return;
      map.closePopup().getContainer().focus({ preventScroll: true });
    }
    content.addEventListener('keydown', closeOnEscape);
    return () => {
      content.removeEventListener('keydown', closeOnEscape);
      resizes.disconnect();
      opened.off('remove', close).remove();
    };
  }, [map, place, content, close]);

  return createPortal(children, content);
}
