// These load with the shape editor, so that a form with no shape does not pay for them.
import { type Catalogue, createTranslator } from '@formwork/spec';
import { type FormTools, useFormTools } from '../../../core.ts';

export const en = {
  add_point: 'Add a point',
  add_line: 'Add a line',
  add_area: 'Add an area',
  add_hole: 'Add a hole',
  page_range: '{from}–{to} of {count}',
  previous_rows: 'Earlier rows',
  next_rows: 'Later rows',
  paste_shape: 'Paste GeoJSON, WKT or coordinates',
  pasted_lat_lng: 'Read as latitude, then longitude',
  pasted_lng_lat: 'Read as longitude, then latitude',
  pasted_x_y: 'Read as X, then Y',
  pasted_file: 'Read from the file',
  open_shape_file: 'Open a file',
  shape_file_unreadable: 'No shape was found in that file. It can be GeoJSON, GPX or KML',
  shape_file_too_large: 'That file is larger than 20 MB',
  shape_file_several: 'That file holds several shapes, and this field takes one',
  shape_file_one: 'Drop one file at a time',
  show_coordinates: 'Show coordinates',
  hide_coordinates: 'Hide coordinates',
  shape_area: 'Area: {size}',
  shape_length: 'Length: {size}',
} satisfies Catalogue;

const english = createTranslator('en', [{ messages: { en } }]);

/** The form's tools, whose `message` falls back on these. */
export function useShapeTools(): FormTools {
  const tools = useFormTools();
  return {
    ...tools,
    message(code, params) {
      const text = tools.message(code, params);
      return text === code ? english.message(code, params) : text;
    },
  };
}
