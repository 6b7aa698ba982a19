import type { LayersProps } from '@formwork/maps/react-leaflet';
import { parseDefinition, validate } from '@formwork/spec';
import { type ReactNode, useMemo } from 'react';
import { GeoJSON } from 'react-leaflet';

const GEOMETRY = parseDefinition([{ name: 'outline', type: 'geojson' }]);
const STYLE = { color: '#e11d48', weight: 1.5, dashArray: '3 4', fillOpacity: 0.06 };

/** Draws a field's `outline`, a GeoJSON geometry that shows people where to draw. The property is the demo's own. */
export default function Boundary({ field }: LayersProps): ReactNode {
  const { outline } = field.properties;
  const checked = useMemo(() => validate(GEOMETRY, { outline }), [outline]);
  const geometry = checked.ok && (checked.value as { outline?: GeoJSON.Geometry }).outline;
  // <GeoJSON> reads its data once.
  return geometry && <GeoJSON key={JSON.stringify(geometry)} data={geometry} style={STYLE} interactive={false} />;
}
