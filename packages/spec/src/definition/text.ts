import { isRecord } from '../json/value.ts';
import type { Text } from '../tree.ts';

export function isText(value: unknown): value is Text {
  return (
    typeof value === 'string' || (isRecord(value) && Object.values(value).every((text) => typeof text === 'string'))
  );
}

/** `date_of_birth` and `dateOfBirth` give "Date of birth". Acronyms keep their capitals. */
export function labelFromName(name: string): string {
  const words = name
    .replace(/(\p{Ll})(\p{Lu})(?=(\p{Ll})?)/gu, (_, last: string, capital: string, next: string | undefined) =>
      next ? `${last} ${capital.toLowerCase()}` : `${last} ${capital}`,
    )
    .replace(/[_\s-]+/g, ' ')
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1) || name;
}
