import type { FormSpec, Translator } from '@formwork/spec';
import { createTranslator } from '@formwork/spec/internal';
import { useMemo } from 'react';
import { en } from '../../messages/en.ts';
import type { CommonProps } from '../props.ts';
import { useStable } from '../../hooks/use-stable.ts';

type Wording = Pick<CommonProps, 'locale' | 'plugins' | 'messages'>;

export function translatorOf({ locale, plugins = [], messages = {} }: Wording): Translator {
  const { locale: tag } = createTranslator(locale);
  return createTranslator(tag, [{ messages: { en } }, ...plugins, { messages: { [tag]: messages } }]);
}

export function useTranslator(spec: FormSpec | undefined, { locale, plugins = [], messages }: Wording): Translator {
  const catalogues = [...(spec?.plugins ?? []), ...plugins].map((plugin) => ({ messages: plugin.messages }));
  const wording = useStable({ locale, messages, plugins: catalogues });
  return useMemo(() => translatorOf(wording), [wording]);
}

const RIGHT_TO_LEFT = /^(?:ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)(?!-Latn)(?:-|$)/;

/** A form follows its page's direction, unless its language is written from right to left. */
export function languageAttributes(
  locale: string | undefined,
  translator: Translator,
): { lang?: string; dir?: string } {
  return locale ? { lang: translator.locale, dir: RIGHT_TO_LEFT.test(translator.locale) ? 'rtl' : undefined } : {};
}
