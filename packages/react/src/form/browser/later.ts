// What no first paint needs, as one chunk.
export { keepInSight } from '../focus/keep-in-sight.ts';
export { allowTranslation } from './page-translators.ts';
export { watchPrinting } from './print.ts';
