import type { Path } from '@formwork/spec';

/** What some version of react-hook-form splits a name on, or drops from it. `%` is here so that no two names meet. */
const SPECIAL = /[.[\]'"|%]/g;

/**
 * react-hook-form also reads digits as an index, and skips or reserves a few words.
 * Such names are escaped here and nowhere else.
 */
function escape(name: string): string {
  if (!Number.isNaN(Number(name)) || name in Object.prototype || /^(?:prototype|root|_f)$/.test(name)) {
    return `%_${name.replaceAll('.', '%2e')}`;
  }
  return name.search(SPECIAL) < 0 ? name : name.replace(SPECIAL, (char) => `%${char.charCodeAt(0).toString(16)}`);
}

/** Every walk over a form's values asks for each name again. The limit is for a server that renders many forms. */
const escaped = new Map<string, string>();
const MAX_REMEMBERED = 20_000;

export function escapeName(name: string): string {
  let result = escaped.get(name);
  if (result !== undefined) return result;
  if (escaped.size >= MAX_REMEMBERED) escaped.clear();
  escaped.set(name, (result = escape(name)));
  return result;
}

/** The name that react-hook-form knows a value by. `prefix` is the `name` of a `<Fields>`. */
export function formName(path: Readonly<Path>, prefix?: string): string {
  const steps = path.map((step) => (typeof step === 'number' ? step : escapeName(step)));
  return (prefix ? [prefix, ...steps] : steps).join('.');
}
