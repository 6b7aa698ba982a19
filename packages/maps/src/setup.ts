// The two entry points share one map. They differ only in the component that draws what lies under the answers.
import type { Translator, ValueField } from '@formwork/spec';
import type { Map as LeafletMap } from 'leaflet';
import type { ComponentType, ReactNode } from 'react';
import type { FeatureMapProps, MapsOptions } from './react-leaflet/options.ts';

export interface BackdropProps extends Pick<Translator, 'message'> {
  map: LeafletMap;
  gps: boolean;
  options: MapsOptions | FeatureMapProps;
  /** A FeatureMap has none. */
  field?: ValueField;
  children?: ReactNode;
}

export type LoadBackdrop = () => Promise<{ Backdrop: ComponentType<BackdropProps> }>;

export interface MapSetup {
  options: MapsOptions;
  loadBackdrop: LoadBackdrop;
}
