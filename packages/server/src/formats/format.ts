import type { FormSpec, JsonObject } from '@formwork/spec';

import type { Meta } from './meta.ts';

/** A way to write a list of records. */
export interface Format {
  /** The task that runs `writer`. */
  name: 'json' | 'geojson' | 'csv';
  open(outline: Pick<FormSpec, 'root' | 'style'>, hasMeta: boolean): string;
  separator: string;
  writer(spec: FormSpec, hasMeta: boolean): (meta: Meta, record: JsonObject) => string;
  /** `next` is the cursor of the following page, if there is one. */
  close(next: string | undefined): string;
}

export const closeJsonList = (next: string | undefined): string => (next ? `],"next":${JSON.stringify(next)}}` : ']}');
