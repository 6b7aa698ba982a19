import type { Plugin } from '@formwork/react';
import { createElement, type ReactNode } from 'react';
import { FeatureMapOnDemand } from './feature-map.tsx';
import type { FeatureMapProps } from './feature-props.ts';
import type { MapsOptions } from './options.ts';
import { pluginMaker } from './plugin.tsx';
import type { LoadBackdrop } from './setup.ts';

export type { FeatureMapProps, MapFeature } from './feature-props.ts';
export type { MapsOptions, SearchResult, TileSource } from './options.ts';

const loadBackdrop: LoadBackdrop = () => import('./map/backdrop.tsx');
const createPlugin = pluginMaker(loadBackdrop);

/** Puts a map above the coordinates of `point`, `line`, `polygon` and `geojson` fields. */
export function maps(options: MapsOptions = {}): Plugin {
  return createPlugin(options);
}

/** The shapes of many records, on the same map as the pickers'. It loads on demand. */
export function FeatureMap(props: FeatureMapProps): ReactNode {
  return createElement(FeatureMapOnDemand, { ...props, loadBackdrop });
}
