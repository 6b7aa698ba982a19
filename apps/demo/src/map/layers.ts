import { lazy } from 'react';

const OSM = '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors';

export const TILES = [
  { name: 'Streets', url: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png', attribution: OSM, maxZoom: 19 },
  {
    name: 'Terrain',
    url: 'https://{s}.tile.opentopomap.org/{z}/{x}/{y}.png',
    attribution: `${OSM}, SRTM | © <a href="https://opentopomap.org">OpenTopoMap</a> (CC BY-SA)`,
    maxZoom: 17,
  },
];

// Lazy, so that a form with no map does not load Leaflet.
export const Boundary = lazy(() => import('./boundary.tsx'));
