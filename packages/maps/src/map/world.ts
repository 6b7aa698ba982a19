import type { FeatureCollection, MultiPolygon, Polygon } from 'geojson';
import type { LatLngTuple } from 'leaflet';
import { feature } from 'topojson-client';
import atlas from 'world-atlas/countries-110m.json';

const { features } = feature(atlas as never, atlas.objects.countries as never) as unknown as FeatureCollection<
  Polygon | MultiPolygon
>;

/** The atlas is spherical. On a flat map, a ring that crosses the date line must carry on past it. */
function unwrap(ring: number[][], shift: number): LatLngTuple[] {
  let previous = ring[0]?.[0] ?? 0;
  const places = ring.map(([x = 0, y = 0]): LatLngTuple => {
    previous = x + Math.round((previous - x) / 360) * 360;
    return [y, previous + shift];
  });
  // A ring that ends a whole turn from where it began goes round the pole.
  const [start, end] = [places[0]?.[1] ?? 0, previous + shift];
  return Math.abs(end - start) > 180 ? [...places, [-90, end], [-90, start]] : places;
}

const polygons = features.flatMap(({ geometry }) =>
  geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates,
);

/** Natural Earth's countries, with a copy of the world on either side. */
export const countries: LatLngTuple[][][] = [-360, 0, 360].flatMap((shift) =>
  polygons.map((rings) => rings.map((ring) => unwrap(ring, shift))),
);
