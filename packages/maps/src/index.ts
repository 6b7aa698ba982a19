export { FeatureMap, type FeatureMapProps, type MapFeature } from './feature-map.tsx';
export { maps } from './plugin.tsx';
export type { MapsOptions, TileSource } from './options.ts';
