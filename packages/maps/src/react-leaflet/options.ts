import type { ValueField } from '@formwork/spec';
import type { ComponentType, ReactNode } from 'react';
import type { FeatureMapProps as PlainFeatureMapProps } from '../feature-props.ts';
import type { MapsOptions as PlainOptions, TileSource } from '../options.ts';

export interface LayersProps {
  /** The field whose map this is. Its `properties` hold whatever the definition gave it. */
  field: ValueField;
}

export interface MapsOptions extends Omit<PlainOptions, 'tiles'> {
  /** OpenStreetMap's by default, and none with `false`. Several get a switch, and the first shows at the start. */
  tiles?: TileSource | readonly (TileSource & { name: string })[] | false;
  /** Your own react-leaflet components, drawn inside each map and under the answer. It may be `lazy`. */
  layers?: ComponentType<LayersProps>;
  /** `false` leaves out the metric scale. */
  scale?: boolean;
}

export interface FeatureMapProps extends Omit<PlainFeatureMapProps, 'tiles'>, Omit<MapsOptions, 'layers'> {
  /** As for `maps()`, but it gets no `field`. */
  layers?: ComponentType;
  /** Your own react-leaflet components, drawn under the features. */
  children?: ReactNode;
}
