import type { Path } from '@formwork/spec';

/**
 * react-hook-form splits a name on `. [ ] ' "`, reads digits as an index, and skips or reserves a few words.
 * Such names are escaped here and nowhere else. `%` is escaped too, so no two names meet.
 */
export function escapeName(name: string): string {
  if (!Number.isNaN(Number(name)) || name in Object.prototype || /^(?:prototype|root|_f)$/.test(name)) {
    return `%_${name.replaceAll('.', '%2e')}`;
  }
  return !/[.[\]'"%]/.test(name) ? name : name.replace(/[.[\]'"%]/g, (char) => `%${char.charCodeAt(0).toString(16)}`);
}

/** The name that react-hook-form knows a value by. */
export function formName(path: Path): string {
  return path.map((step) => (typeof step === 'number' ? step : escapeName(step))).join('.');
}
