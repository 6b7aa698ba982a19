import { geometryFieldOf, geometryOf } from '../records/geometry.ts';
import { exportable } from '../records/secrets.ts';
import { rewind } from '../records/winding.ts';
import { closeJsonList, type Format } from './format.ts';
import { unansweredOf } from './json.ts';
import { freeName, TIMES, timeText } from './meta.ts';

export const geoJsonFormat: Format = {
  name: 'geojson',
  open: () => '{"type":"FeatureCollection","features":[',
  separator: ',',
  writer(spec, hasMeta) {
    const found = geometryFieldOf(spec);
    // A value that is turned into a geometry may hold more than that, so it stays among the properties.
    const geometryName = found?.shape.fieldType.toGeometry ? undefined : found?.name;
    const unanswered = unansweredOf(spec);
    return (meta, record) => {
      const shown = Object.entries(exportable(spec, { ...unanswered, ...record }));
      const properties = Object.fromEntries(shown.filter(([name]) => name !== geometryName));
      const isTaken = (name: string): boolean => spec.root.scope.members.has(name) || Object.hasOwn(properties, name);
      if (hasMeta) for (const time of TIMES) properties[freeName(time, isTaken)] = timeText(meta[time]);
      return JSON.stringify({ type: 'Feature', id: meta.id, geometry: rewind(geometryOf(spec, record)), properties });
    };
  },
  close: closeJsonList,
};
