import type { Map as LeafletMap } from 'leaflet';

/** Keeps a map fitted to its box, and tells of each change of view until the function that this gives is called. */
export function followView(map: LeafletMap, onChange: () => void): () => void {
  const observer = new ResizeObserver(() => {
    map.invalidateSize({ animate: false });
    onChange();
  });
  observer.observe(map.getContainer());
  map.on('moveend', onChange);
  return () => {
    observer.disconnect();
    map.off('moveend', onChange);
  };
}
