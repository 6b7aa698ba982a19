// How far out a GPS fix may be: on the map, and in words.
import type { Translator } from '@formwork/spec';
import { circle, latLng, type Map as LeafletMap } from 'leaflet';
import { useEffect } from 'react';
import { toLatLng } from './coordinates.ts';
import { PANES } from './create-map.ts';
import type { Fix, Location } from './use-locate.ts';

/** In metres. A fix that is coarser than this comes from a network and not from satellites. */
const POOR_ACCURACY = 100;
const CLOSEST_ZOOM = 18;

export interface Status {
  text: string;
  isWarning?: boolean;
}

export function showFix(map: LeafletMap, { position, accuracy }: Fix): void {
  const bounds = latLng(toLatLng(position)).toBounds(accuracy * 2);
  map.fitBounds(bounds, { padding: [16, 16], maxZoom: CLOSEST_ZOOM, animate: false });
}

export function AccuracyCircle({ map, fix }: { map: LeafletMap; fix: Fix }): null {
  useEffect(() => {
    const look = { className: 'formwork-map-accuracy', pane: PANES.shapes, interactive: false, pmIgnore: true };
    const layer = circle(toLatLng(fix.position), { radius: fix.accuracy, ...look }).addTo(map);
    return () => void layer.remove();
  }, [map, fix]);
  return null;
}

function distanceText(metres: number, locale: string): string {
  const [amount, unit] = metres < 1000 ? [metres, 'meter'] : [metres / 1000, 'kilometer'];
  // Upwards, so that 20.4 m does not read as the 20 m that it fails to meet.
  const digits = { maximumFractionDigits: amount < 10 ? 1 : 0, roundingMode: 'ceil' } as const;
  return amount.toLocaleString(locale, { style: 'unit', unit, ...digits });
}

export function describeLocation(
  { status, fix }: Location,
  maxAccuracy: number | undefined,
  { message, locale }: Translator,
): Status | undefined {
  if (status === 'locating') return { text: message('map_locating') };
  if (status === 'failed') return { text: message('map_no_location'), isWarning: true };
  if (status === 'denied') return { text: message('map_location_denied'), isWarning: true };
  if (!fix) return undefined;
  const params = { distance: distanceText(fix.accuracy, locale), wanted: distanceText(maxAccuracy ?? 0, locale) };
  if (status !== 'found') {
    const sentences = [
      message('map_accuracy_refused', params),
      ...(status === 'improving' ? [message('map_improving')] : []),
    ];
    return { text: sentences.join('. '), isWarning: true };
  }
  const isWarning = fix.accuracy > (maxAccuracy ?? POOR_ACCURACY);
  return { text: message(isWarning ? 'map_accuracy_poor' : 'map_accuracy', params), isWarning };
}
