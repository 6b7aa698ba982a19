import type { FormSpec } from '@formwork/spec';
import { geometryFieldOf, geometryOf } from '../models/geometry.ts';
import { exportable } from '../models/secrets.ts';
import { closeJsonList, type Format } from './format.ts';
import { unansweredOf } from './json.ts';
import { rewind } from './winding.ts';

export function geoJsonFormat(spec: FormSpec): Format {
  const geometryName = geometryFieldOf(spec)?.name;
  const unanswered = unansweredOf(spec);
  return {
    open: '{"type":"FeatureCollection","features":[',
    separator: ',',
    write(id, record) {
      const shown = Object.entries(exportable(spec, { ...unanswered, ...record }));
      const properties = Object.fromEntries(shown.filter(([name]) => name !== geometryName));
      return JSON.stringify({ type: 'Feature', id, geometry: rewind(geometryOf(spec, record)), properties });
    },
    close: closeJsonList,
  };
}
