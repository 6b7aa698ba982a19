import { expect, test } from 'vitest';
import { createTranslator } from '../index.ts';
import { acceptInWords } from './file.ts';

test.each([
  ['audio/*, video/*,text/*', 'sound, videos, TEXT'],
  ['.pdf,application/pdf', 'PDF'],
  ['application/vnd.oasis.opendocument.spreadsheet,application/msword', 'ODS, DOC'],
  ['application/vnd.ms-excel,application/vnd.ms-excel.sheet.macroEnabled.12', 'XLS, XLSM'],
  ['application/geo+json,image/svg+xml,application/vnd.google-earth.kml+xml', 'GEOJSON, SVG, KML'],
])('%s is named as %s', (accept, words) => {
  expect(acceptInWords(accept, createTranslator().message)).toBe(words);
});
