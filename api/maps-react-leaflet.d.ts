import { Plugin } from "@formwork/react";
import { ComponentType, ReactNode } from "react";
import { Plugin as Plugin$1, ValueField } from "@formwork/spec";
interface TileSource {
  url: string;
  attribution: string;
  maxZoom?: number;
}
interface SearchResult {
  label: string;
  position: readonly number[];
}
interface MapsOptions$1 {
  tiles?: TileSource | false;
  center?: [number, number];
  zoom?: number;
  search?: (text: string, request: {
    signal: AbortSignal;
  }) => Promise<readonly SearchResult[]>;
}
interface MapFeature {
  id: string;
  geometry: object | null;
  category?: number;
}
interface FeatureMapProps$1 extends MapsOptions$1 {
  label: string;
  features: readonly MapFeature[];
  gps?: boolean;
  zoomLabels?: [zoomIn: string, zoomOut: string];
  categories?: readonly string[];
  otherLabel?: string;
  renderPopup?: (id: string) => ReactNode;
  onSelect?: (id: string) => void;
  onMove?: (bbox: [west: number, south: number, east: number, north: number]) => void;
  cluster?: boolean;
  locale?: string;
  plugins?: readonly Plugin$1[];
}
interface LayersProps {
  field: ValueField;
}
interface MapsOptions extends Omit<MapsOptions$1, 'tiles'> {
  tiles?: TileSource | readonly (TileSource & {
    name: string;
  })[] | false;
  layers?: ComponentType<LayersProps>;
  scale?: boolean;
}
interface FeatureMapProps extends Omit<FeatureMapProps$1, 'tiles'>, Omit<MapsOptions, 'layers'> {
  layers?: ComponentType;
  children?: ReactNode;
}
export declare function maps(options?: MapsOptions): Plugin;
export declare function FeatureMap({ cluster, ...props }: FeatureMapProps): ReactNode;
export type { FeatureMapProps, LayersProps, MapFeature, MapsOptions, SearchResult, TileSource };