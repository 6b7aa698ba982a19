export interface TileSource {
  /** A template with `{z}`, `{x}` and `{y}`. */
  url: string;
  /** HTML, shown in the map's corner. */
  attribution: string;
  maxZoom?: number;
}

export interface SearchResult {
  label: string;
  /** `[longitude, latitude]`. */
  position: readonly number[];
}

export interface MapsOptions {
  /** OpenStreetMap's by default. With `false`, nothing is fetched and the bundled outline of the world shows. */
  tiles?: TileSource | false;
  /** Where an empty map starts: `[longitude, latitude]`. */
  center?: [number, number];
  zoom?: number;
  /** Finds places by name, for a search box above the map. There is no default service. */
  search?: (text: string, request: { signal: AbortSignal }) => Promise<readonly SearchResult[]>;
}

export const OPENSTREETMAP: TileSource = {
  url: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
  attribution: '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors',
  maxZoom: 19,
};
