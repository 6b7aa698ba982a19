import { readJson } from '../json/read.ts';

export const NOT_JSON = Symbol('not JSON');

/** Walls writes everything as text, so JSON may be too. */
export function fromText(written: unknown): unknown {
  try {
    return typeof written === 'string' ? readJson(written) : written;
  } catch {
    return NOT_JSON;
  }
}
