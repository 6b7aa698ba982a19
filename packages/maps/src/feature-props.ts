import type { Plugin } from '@formwork/spec';
import type { ReactNode } from 'react';
import type { MapsOptions } from './options.ts';

export interface MapFeature {
  id: string;
  /** A GeoJSON geometry. */
  geometry: object | null;
  /** Its place in the map's `categories`. */
  category?: number;
}

export interface FeatureMapProps extends MapsOptions {
  /** The map's name, for screen readers. */
  label: string;
  /** The `features` of the server's GeoJSON, for instance. The first that arrive are fitted. */
  features: readonly MapFeature[];
  /** `false` gives a flat plane. */
  gps?: boolean;
  zoomLabels?: [zoomIn: string, zoomOut: string];
  /** The legend. The first eight each get a colour, with a symbol for points and a dash for lines. The rest are grey. */
  categories?: readonly string[];
  /** The legend's name for the features with no category, which are then grey. */
  otherLabel?: string;
  /** What opens over a feature when it is clicked. */
  renderPopup?: (id: string) => ReactNode;
  onSelect?: (id: string) => void;
  /** Gets what is on screen, as the server's `bbox` takes it. */
  onMove?: (bbox: [west: number, south: number, east: number, north: number]) => void;
  /** Gathers features that would hide each other. It is on by default only with react-leaflet. */
  cluster?: boolean;
  /** The language of the map's own words, which `plugins` such as `fr` supply. */
  locale?: string;
  plugins?: readonly Plugin[];
}
