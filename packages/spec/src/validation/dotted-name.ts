import type { Path } from '../tree.ts';

/** How a host names a field: `people.email` is that field in every row of `people`. */
export const dottedName = (path: Readonly<Path>): string => path.filter((step) => typeof step === 'string').join('.');
