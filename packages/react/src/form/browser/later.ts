// What no first paint needs, as one chunk.
export { allowTranslation } from './page-translators.ts';
export { watchPrinting } from './print.ts';
