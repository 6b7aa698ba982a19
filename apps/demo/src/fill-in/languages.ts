import type { FieldNode, FormSpec, Scope, Text } from '@formwork/spec';

function textsOf(field: FieldNode, seen: Set<Scope>): (Text | undefined)[] {
  const own = [field.label, field.hint, field.placeholder];
  if (field.kind === 'note') return own;
  if (field.kind === 'value')
    return [...own, ...(field.fieldType.choices?.(field.options) ?? []).map(({ label }) => label)];
  if (field.kind === 'list') return [...own, ...textsOf(field.item, seen)];
  if (field.kind === 'object' && seen.has(field.scope)) return own;
  if (field.kind === 'object') seen.add(field.scope);
  const { fields } = field.kind === 'object' ? field.scope : field;
  return [...own, ...fields.flatMap((inner) => textsOf(inner, seen))];
}

function canonical(tag: string): string[] {
  try {
    return Intl.getCanonicalLocales(tag);
  } catch {
    return [];
  }
}

/** Those that any of a definition's texts is written in, in the order in which they first appear. */
export function languagesOf({ title, description, root }: FormSpec): string[] {
  const texts = [title, description, ...textsOf(root, new Set())];
  const tags = new Set(texts.flatMap((text) => (typeof text === 'object' ? Object.keys(text) : [])));
  return [...new Set([...tags].flatMap(canonical))];
}

export const baseOf = (tag: string): string => tag.split('-')[0] ?? tag;

/** The first of someone's languages that is offered, in any region. Failing that English, or else the first. */
export function pickLanguage(offered: readonly string[], wanted: readonly string[]): string | undefined {
  const matches = [...wanted, 'en'].flatMap((tag) => [
    ...offered.filter((one) => one === tag),
    ...offered.filter((one) => one === baseOf(tag)),
    ...offered.filter((one) => baseOf(one) === baseOf(tag)),
  ]);
  return matches[0] ?? offered[0];
}

/** In that language itself, so that its readers find it. */
export function nameOfLanguage(tag: string): string {
  const name = new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag;
  return name.charAt(0).toLocaleUpperCase(tag) + name.slice(1);
}
