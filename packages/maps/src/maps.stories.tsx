import type { Meta } from '@storybook/react-vite';
import { SHAPES } from '../../../stories/kit/sample-shapes.ts';
import { typeStory } from '../../../stories/kit/type-story.tsx';
import { maps } from './index.ts';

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
