import { type Map as LeafletMap, polygon } from 'leaflet';
import { useEffect } from 'react';
import { PANES } from './create-map.ts';

/** The bundled outline of the world, for when there are no tiles. */
export function Outline({ map }: { map: LeafletMap }): null {
  useEffect(() => {
    const land = polygon([], {
      pane: PANES.outline,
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
  }, [map]);
  return null;
}
