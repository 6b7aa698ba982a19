/** Text as it is, nothing for no value, and anything else as JSON. */
export function plainText(value: unknown, indent?: number): string {
  if (typeof value === 'string') return value;
  try {
    return value === null ? '' : (JSON.stringify(value, null, indent) ?? '');
  } catch {
    // JSON has no spelling for a bigint, or for an object that holds itself.
    return typeof value === 'bigint' ? String(value) : '…';
  }
}
