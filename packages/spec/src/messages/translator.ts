import { getOwn } from '../json/value.ts';
import type { Plugin } from '../spec.ts';
import type { Text } from '../tree.ts';
import type { Catalogue, Message, MessageParams } from './catalogue.ts';
import { en } from './en.ts';

export interface Translator {
  /** A well-formed language tag. */
  readonly locale: string;
  /** The catalogue's message for a code, or the code itself where there is none. */
  message(this: void, code: string, params?: MessageParams): string;
  /** A definition's text in the nearest language that it has. */
  text(this: void, text: Text | undefined): string;
}

function canonical(locale: string): string {
  try {
    return locale === 'en' ? locale : (Intl.getCanonicalLocales(locale.replaceAll('_', '-'))[0] ?? 'en');
  } catch {
    return 'en';
  }
}

/** `fr-CA` gives `fr-CA`, `fr`, `en`. */
function fallbacksOf(locale: string): string[] {
  const parts = locale.split('-');
  return [...parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-')), 'en'];
}

const MAX_PARAM_LENGTH = 1000;

/** A long list repeats a label in thousands of messages. */
const shortened = (value: string | number): string | number =>
  typeof value === 'string' && value.length > MAX_PARAM_LENGTH ? `${value.slice(0, MAX_PARAM_LENGTH)}…` : value;

/** A label that is a question or a sentence is quoted, so that a message can be built around it. */
const asName = (label: string | number): string => (/[?!.:؟]$/.test(String(label)) ? `“${label}”` : String(label));

/** Messages come from the nearest language that has them and, within one language, from the last plugin. */
export function createTranslator(requested = 'en', plugins: readonly Plugin[] = []): Translator {
  const locale = canonical(requested);
  const languages = fallbacksOf(locale);
  const catalogues = languages.flatMap((language) =>
    plugins.map(({ messages }): [string, Catalogue] => [language, messages?.[language] ?? {}]).toReversed(),
  );
  catalogues.push(['en', en]);
  // Intl objects are slow to make, and most forms need none until something goes wrong.
  let numbers: Intl.NumberFormat | undefined;
  const plurals: Record<string, Intl.PluralRules> = {};

  /** Text and placeholders in turn. A long list asks for the same few messages thousands of times. */
  const split = new Map<string, string[]>();

  function format(value: string | number): string {
    if (typeof value === 'string') return value;
    if (locale === 'en' && Math.abs(value) < 10_000) return String(value);
    // `min2` keeps a year from reading "1,900".
    numbers ??= new Intl.NumberFormat(locale, { maximumSignificantDigits: 17, useGrouping: 'min2' });
    return numbers.format(value);
  }

  function templateOf(message: Message, language: string, params: MessageParams): string {
    if (typeof message === 'string') return message;
    if (language === 'en') return (params.count === 1 && message.one) || message.other;
    plurals[language] ??= new Intl.PluralRules(language);
    return message[plurals[language].select(Number(params.count))] ?? message.other;
  }

  return {
    locale,
    message(code, params = {}) {
      for (const [language, catalogue] of catalogues) {
        const message = getOwn(catalogue, code);
        if (message === undefined) continue;
        const template = templateOf(message, language, params);
        const pieces = split.get(template) ?? template.split(/\{(\w+)\}/);
        split.set(template, pieces);
        let text = pieces[0] ?? '';
        for (let at = 1; at < pieces.length; at += 2) {
          const name = pieces[at] ?? '';
          const value = shortened(getOwn(params, name) ?? `{${name}}`);
          text += (name === 'label' ? asName(value) : format(value)) + pieces[at + 1];
        }
        return text;
      }
      return code;
    },
    text(text) {
      if (typeof text !== 'object') return text ?? '';
      const tags = Object.keys(text);
      const [nearest = ''] = languages.flatMap((language) => [
        ...tags.filter((tag) => tag.toLowerCase() === language.toLowerCase()),
        ...tags.filter((tag) => tag.startsWith(`${language}-`)),
      ]);
      return text[nearest] ?? Object.values(text)[0] ?? '';
    },
  };
}
