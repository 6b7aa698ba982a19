import { ReactNode } from "react";
import { Plugin } from "@formwork/react";
interface TileSource {
  url: string;
  attribution: string;
  maxZoom?: number;
}
interface MapsOptions {
  tiles?: TileSource | false;
  center?: [number, number];
  zoom?: number;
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
}
export declare function FeatureMap(props: FeatureMapProps): ReactNode;
export declare function maps(options?: MapsOptions): Plugin;
export type { FeatureMapProps, MapFeature, MapsOptions, TileSource };