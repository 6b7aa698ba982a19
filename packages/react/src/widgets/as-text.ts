/** A loaded record can hold anything, and a box must show it so that it can be mended. */
export function asText(value: unknown): string {
  return typeof value === 'string' ? value : value === undefined || value === null ? '' : JSON.stringify(value);
}
