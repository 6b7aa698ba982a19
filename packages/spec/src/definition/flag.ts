import type { PropertyReader } from '../types/field-type.ts';

const toFlag = (written: unknown): boolean | undefined =>
  written === true || written === 'true' ? true : written === false || written === 'false' ? false : undefined;

/** True or false, under a name that a custom widget may use for something else. */
export const readFlag = (reader: PropertyReader, name: string): boolean | undefined =>
  reader.lenient(name, 'true or false', toFlag);
