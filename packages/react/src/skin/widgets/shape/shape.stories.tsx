import type { Meta } from '@storybook/react-vite';
import { SHAPES } from '../../../../../../stories/kit/sample-shapes.ts';
import { typeStory } from '../../../../../../stories/kit/type-story.tsx';

export default { title: 'Types/Shapes without the plugin' } satisfies Meta;

export const Point = { name: 'point', ...typeStory(SHAPES.point) };

export const Line = { name: 'line', ...typeStory(SHAPES.line) };

export const Polygon = { name: 'polygon', ...typeStory(SHAPES.polygon) };

export const GeoJson = { name: 'geojson', ...typeStory(SHAPES.geojson) };
