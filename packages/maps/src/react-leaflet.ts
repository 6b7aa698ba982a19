import type { Plugin } from '@formwork/react';
import { createElement, type ReactNode } from 'react';
import { FeatureMapOnDemand } from './feature-map.tsx';
import { pluginMaker } from './plugin.tsx';
import type { FeatureMapProps, MapsOptions } from './react-leaflet/options.ts';
import type { LoadBackdrop } from './setup.ts';

export type { MapFeature } from './feature-props.ts';
export type { SearchResult, TileSource } from './options.ts';
export type { FeatureMapProps, LayersProps, MapsOptions } from './react-leaflet/options.ts';

// On demand, since Leaflet cannot be imported on a server.
const loadBackdrop: LoadBackdrop = () => import('./react-leaflet/backdrop.tsx');
const createPlugin = pluginMaker(loadBackdrop);

/** Puts a map on `point`, `line`, `polygon` and `geojson` fields, with room for your own react-leaflet layers. */
export function maps(options: MapsOptions = {}): Plugin {
  return createPlugin(options);
}

/** The shapes of many records, in clusters, over your own react-leaflet layers. It loads on demand. */
export function FeatureMap({ cluster = true, ...props }: FeatureMapProps): ReactNode {
  return createElement(FeatureMapOnDemand, { ...props, cluster, loadBackdrop });
}
