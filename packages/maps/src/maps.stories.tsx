import type { Meta, StoryObj } from '@storybook/react-vite';
import { SHAPES } from '../../../stories/kit/sample-shapes.ts';
import { typeStory } from '../../../stories/kit/type-story.tsx';
import { FeatureMap, maps } from './index.ts';

export default { title: 'Types/Maps' } satisfies Meta;

const plugins = [maps()];

export const Point = { name: 'point', ...typeStory({ plugins, ...SHAPES.point }) };

export const Line = { name: 'line', ...typeStory({ plugins, ...SHAPES.line }) };

export const Polygon = { name: 'polygon', ...typeStory({ plugins, ...SHAPES.polygon }) };

export const GeoJson = { name: 'geojson', ...typeStory({ plugins, ...SHAPES.geojson }) };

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
