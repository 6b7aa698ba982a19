import { geometryFieldOf, geometryOf } from '../records/geometry.ts';
import { exportable } from '../records/secrets.ts';
import { rewind } from '../records/winding.ts';
import { closeJsonList, type Format } from './format.ts';
import { unansweredOf } from './json.ts';

export const geoJsonFormat: Format = {
  name: 'geojson',
  open: () => '{"type":"FeatureCollection","features":[',
  separator: ',',
  writer(spec) {
    const found = geometryFieldOf(spec);
    // A value that is turned into a geometry may hold more than that, so it stays among the properties.
    const geometryName = found?.shape.fieldType.toGeometry ? undefined : found?.name;
    const unanswered = unansweredOf(spec);
    return (id, record) => {
      const shown = Object.entries(exportable(spec, { ...unanswered, ...record }));
      const properties = Object.fromEntries(shown.filter(([name]) => name !== geometryName));
      return JSON.stringify({ type: 'Feature', id, geometry: rewind(geometryOf(spec, record)), properties });
    };
  },
  close: closeJsonList,
};
