import type { Path, Text } from '@formwork/spec';
import { labelFromName, type OutlineField, outlineOf } from '@formwork/spec/inspect';
import { fromText, getAt, isArray, isRecord, setAt } from './json.ts';
import type { Plugins } from './fields.ts';

/** A text that people read, and so one that can be translated. */
export interface TextEntry {
  /** Missing for the form's title and description. */
  field: OutlineField | undefined;
  /** Such as `label`, `choices`, `checks` or `messages`. */
  property: string;
  /** From the root of the definition, for `setText`. */
  path: Path;
  /** For a choice with no label, its value. For a field with none, what its name gives. */
  text: Text;
}

const TEXTS = ['label', 'hint', 'description', 'placeholder'];

export const isText = (value: unknown): value is Text =>
  typeof value === 'string'
    ? value !== ''
    : isRecord(value) && Object.values(value).every((one) => typeof one === 'string');

function textsOfField(field: OutlineField): TextEntry[] {
  const { properties, fieldType } = field;
  const own = fieldType?.parameters?.flatMap(({ name, isText: isWords }) => (isWords ? name : [])) ?? [];
  const found: [unknown, string, ...Path][] = [...TEXTS, ...own].map((name) => [properties[name], name]);
  if (!properties.label && field.name) found[0] = [labelFromName(field.name), 'label'];
  for (const name of fieldType?.choices ? ['rows', 'choices'] : []) {
    const choices = properties[name];
    for (const [index, choice] of (isArray(choices) ? choices : []).entries()) {
      found.push([isRecord(choice) ? (choice.label ?? String(choice.value)) : String(choice), name, index, 'label']);
    }
  }
  const checks = fromText(properties.checks);
  for (const [index, check] of (isArray(checks) ? checks : []).entries()) {
    if (isRecord(check)) found.push([check.message, 'checks', index, 'message']);
  }
  const { messages } = properties;
  for (const [code, text] of Object.entries(isRecord(messages) ? messages : {})) found.push([text, 'messages', code]);
  return found.flatMap(([text, property, ...rest]) =>
    isText(text) ? [{ field, property, path: [...field.path, property, ...rest], text }] : [],
  );
}

export function textsOf(definition: unknown, plugins?: Plugins): TextEntry[] {
  const { path, properties, all } = outlineOf(definition, plugins);
  const own = ['title', 'description'].flatMap((property) => {
    const text = properties[property];
    return isText(text) ? [{ field: undefined, property, path: [...path, property], text }] : [];
  });
  return [...own, ...all.flatMap(textsOfField)];
}

/** The languages that any of the texts has, in the order met. */
export const languagesOf = (texts: readonly TextEntry[]): string[] => [
  ...new Set(texts.flatMap(({ text }) => (typeof text === 'string' ? [] : Object.keys(text)))),
];

/** A text in exactly this language. Plain text counts as being in `baseLanguage`. */
export function textIn(text: unknown, language: string, baseLanguage: string): string | undefined {
  const version = isRecord(text) ? text[language] : language === baseLanguage ? text : undefined;
  return typeof version === 'string' && version !== '' ? version : undefined;
}

export const missingTexts = (texts: readonly TextEntry[], language: string, baseLanguage: string): TextEntry[] =>
  texts.filter(({ text }) => textIn(text, language, baseLanguage) === undefined);

/**
 * Sets one language of the text at `path`, such as `[...field.path, 'label']`, and leaves the others. Plain text stays
 * plain while it is edited in `baseLanguage`. Empty text removes that language.
 */
export function setText(
  definition: unknown,
  path: Path,
  text: string,
  language: string,
  baseLanguage = language,
): unknown {
  const ownerPath = path.slice(0, -1);
  const owner = getAt(definition, ownerPath);
  const isChoice = path.at(-1) === 'label' && ['choices', 'rows'].includes(String(path.at(-3)));
  const old = getAt(definition, path);
  if ((textIn(old, language, baseLanguage) ?? '') === text) return definition;
  if (isRecord(old)) {
    const isLast = !text && Object.keys(old).length === 1;
    return setAt(definition, isLast ? path : [...path, language], text || undefined);
  }
  // With no label, a choice shows its value and a field its name, and they go on doing so in the base language.
  const shown = isChoice ? (isRecord(owner) ? owner.value : owner) : undefined;
  const unlabelled = isChoice
    ? String(shown)
    : path.at(-1) === 'label' && isRecord(owner) && typeof owner.name === 'string' && labelFromName(owner.name);
  const base = old || unlabelled;
  const next =
    language === baseLanguage ? text || undefined : { ...(base ? { [baseLanguage]: base } : {}), [language]: text };
  if (!isChoice || isRecord(owner)) return setAt(definition, path, next);
  return next === unlabelled ? definition : setAt(definition, ownerPath, { value: owner, label: next });
}
