import type { Path } from '../tree.ts';
import { fromText } from './from-text.ts';

const MAIN_TEXTS = ['label', 'hint', 'description'];
const MORE_TEXTS = ['title', 'placeholder', 'unit', 'minLabel', 'maxLabel', 'choices', 'rows', 'checks', 'messages'];

/** A text with a `{{formula}}` in it. */
export interface LiveText {
  property: string;
  /** From the field. It may lead into JSON text. */
  at: Path;
  text: string;
  /** Here `{{` has been plain text, so a formula that cannot be read only gets a warning. */
  isLenient: boolean;
}

export function liveTextsOf(properties: Readonly<Record<string, unknown>>): LiveText[] {
  const found: LiveText[] = [];
  function search(written: unknown, property: string, at: Path): void {
    if (typeof written === 'string' && written.includes('{{'))
      found.push({ property, at, text: written, isLenient: !MAIN_TEXTS.includes(property) });
    if (typeof written !== 'object' || at.length > 3) return;
    for (const [key, part] of Object.entries(written ?? {})) {
      const isEntry = typeof at.at(-1) === 'number';
      if (!isEntry || key === 'label' || key === 'message')
        search(part, property, [...at, Array.isArray(written) ? Number(key) : key]);
    }
  }
  for (const name of [...MAIN_TEXTS, ...MORE_TEXTS])
    search(name === 'checks' ? fromText(properties[name]) : properties[name], name, [name]);
  return found;
}
