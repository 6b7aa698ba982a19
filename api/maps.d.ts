import { Plugin } from "@formwork/react";
import { ReactNode } from "react";
import { Plugin as Plugin$1 } from "@formwork/spec";
interface TileSource {
  url: string;
  attribution: string;
  maxZoom?: number;
}
interface SearchResult {
  label: string;
  position: readonly number[];
}
interface MapsOptions {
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
interface FeatureMapProps extends MapsOptions {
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
export declare function maps(options?: MapsOptions): Plugin;
export declare function FeatureMap(props: FeatureMapProps): ReactNode;
export type { FeatureMapProps, MapFeature, MapsOptions, SearchResult, TileSource };