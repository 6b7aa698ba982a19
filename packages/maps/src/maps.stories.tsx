import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactNode } from 'react';
import { GeoJSON, Popup } from 'react-leaflet';
import { SHAPES } from '../../../stories/kit/sample-shapes.ts';
import { typeStory } from '../../../stories/kit/type-story.tsx';
import { OPENSTREETMAP } from './options.ts';
import { FeatureMap, maps, type SearchResult } from './react-leaflet.ts';

export default { title: 'Types/Maps' } satisfies Meta;

const plugins = [maps()];

export const Point = { name: 'point', ...typeStory({ plugins, ...SHAPES.point }) };

export const Line = { name: 'line', ...typeStory({ plugins, ...SHAPES.line }) };

export const Polygon = { name: 'polygon', ...typeStory({ plugins, ...SHAPES.polygon }) };

export const GeoJson = { name: 'geojson', ...typeStory({ plugins, ...SHAPES.geojson }) };

const TILES = [
  { ...OPENSTREETMAP, name: 'Streets' },
  {
    name: 'Terrain',
    url: 'https://{s}.tile.opentopomap.org/{z}/{x}/{y}.png',
    attribution: `${OPENSTREETMAP.attribution}, SRTM | © OpenTopoMap (CC BY-SA)`,
    maxZoom: 17,
  },
];

const Boundary = (): ReactNode => (
  <GeoJSON
    data={{ type: 'Polygon', coordinates: SHAPES.polygon.filled } as GeoJSON.Polygon}
    style={{ color: '#c2410c', dashArray: '8 6' }}
  >
    <Popup>The registered boundary</Popup>
  </GeoJSON>
);

export const OwnLayers = {
  name: 'your own layers',
  ...typeStory({
    plugins: [maps({ tiles: TILES, layers: Boundary })],
    field: { name: 'tree', type: 'point', view: { center: [-3.1625, 55.947], zoom: 13 } },
    filled: [-3.171, 55.951],
  }),
};

const CITIES: SearchResult[] = [
  { label: 'Edinburgh, Scotland', position: [-3.19, 55.95] },
  { label: 'Lisbon, Portugal', position: [-9.14, 38.72] },
  { label: 'Ljubljana, Slovenia', position: [14.51, 46.06] },
];

export const FieldWork = {
  name: 'search and accuracy',
  ...typeStory({
    plugins: [
      maps({ search: async (text) => CITIES.filter(({ label }) => label.toLowerCase().includes(text.toLowerCase())) }),
    ],
    field: { name: 'site', type: 'point', maxAccuracy: 20, hint: 'Search for Lisbon, or use your location' },
    filled: SHAPES.point.filled,
  }),
};

export const Plane = {
  name: 'a flat plane',
  ...typeStory({
    plugins,
    field: { name: 'floor_plan', type: 'polygon', gps: false },
    filled: [
      [
        [0, 0],
        [900, 0],
        [900, 400],
        [0, 600],
        [0, 0],
      ],
    ],
  }),
};

export const ManyRecords: StoryObj = {
  name: 'many records',
  render: () => (
    <FeatureMap
      label="Surveyed places"
      features={[
        { id: 'entrance', geometry: { type: 'Point', coordinates: SHAPES.point.filled } },
        { id: 'route', geometry: { type: 'LineString', coordinates: SHAPES.line.filled } },
        { id: 'boundary', geometry: { type: 'Polygon', coordinates: SHAPES.polygon.filled } },
      ]}
    />
  ),
};

/** A spiral, like the seeds of a sunflower. */
const TREES = Array.from({ length: 20_000 }, (_, index) => {
  const [reach, turn] = [Math.sqrt(index) / 2000, index * 2.4];
  const coordinates = [2.35 + 1.5 * reach * Math.cos(turn), 48.85 + reach * Math.sin(turn)];
  return {
    id: String(index + 1),
    geometry: { type: 'Point', coordinates },
    category: index % 7 < 4 ? 0 : 1 + (index % 2),
  };
});

export const Clusters: StoryObj = {
  name: '20,000 records',
  render: () => (
    <FeatureMap
      label="Trees"
      features={TREES}
      categories={['Plane', 'Lime', 'Chestnut']}
      renderPopup={(id) => `Tree ${id}`}
    />
  ),
};
