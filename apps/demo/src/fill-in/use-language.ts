import type { Plugin } from '@formwork/react';
import { createTranslator, type FormSpec, type MessageParams, type Translator } from '@formwork/spec';
import { useEffect, useMemo, useState } from 'react';
import { PLUGINS } from '../definitions.ts';
import { readStored, store } from '../session/stored.ts';
import { baseOf, languagesOf, pickLanguage } from './languages.ts';
import { en, type Words } from './words/en.ts';

/** Each has Formwork's messages and the page's. */
const CATALOGUES = new Map<string, () => Promise<{ default: Plugin }>>([
  ['ar', () => import('./words/ar.ts')],
  ['de', () => import('./words/de.ts')],
  ['es', () => import('./words/es.ts')],
  ['fr', () => import('./words/fr.ts')],
]);

export type Say = (code: keyof Words, params?: MessageParams) => string;

export interface Language {
  offered: string[];
  /** One of `offered`, if there are any. */
  chosen: string | undefined;
  choose(this: void, tag: string): void;
  /** False until the first catalogue is in, or has failed. */
  isReady: boolean;
  plugins: Plugin[];
  translator: Translator;
  say: Say;
}

/** A form in no stated language gets the browser's messages, and reads numbers its way. */
export function useLanguage(spec: FormSpec | undefined): Language {
  const [preferred, setPreferred] = useState(() => readStored('language'));
  const [catalogues, setCatalogues] = useState<Record<string, Plugin | undefined>>({});
  const offered = useMemo(() => (spec ? languagesOf(spec) : []), [spec]);
  const chosen = pickLanguage(offered, [...(preferred ? [preferred] : []), ...navigator.languages]);
  // The browser's region decides how numbers and dates read.
  const locale = chosen ? (navigator.languages.find((tag) => baseOf(tag) === chosen) ?? chosen) : navigator.language;
  const base = baseOf(locale);

  // All that are offered, so that switching needs no network.
  useEffect(() => {
    for (const tag of new Set([base, ...offered.map(baseOf)]))
      void CATALOGUES.get(tag)?.().then(
        (module) => setCatalogues((all) => (all[tag] ? all : { ...all, [tag]: module.default })),
        () => setCatalogues((all) => ({ [tag]: undefined, ...all })),
      );
  }, [base, offered]);

  const catalogue = catalogues[base];
  const [hasBeenReady, setReady] = useState(false);
  const isReady = hasBeenReady || !CATALOGUES.has(base) || base in catalogues;
  if (isReady && spec && !hasBeenReady) setReady(true);

  const pageLanguage = catalogue || base === 'en' ? locale : 'en';
  useEffect(() => {
    const page = document.documentElement;
    const before = { lang: page.lang, dir: page.dir };
    Object.assign(page, { lang: pageLanguage, dir: baseOf(pageLanguage) === 'ar' ? 'rtl' : 'ltr' });
    return () => void Object.assign(page, before);
  }, [pageLanguage]);

  const wording = useMemo(() => {
    const plugins = catalogue ? [...PLUGINS, catalogue] : PLUGINS;
    const translator = createTranslator(locale, [{ messages: { en } }, ...plugins]);
    return { plugins, translator, say: translator.message };
  }, [locale, catalogue]);

  function choose(tag: string): void {
    store('language', tag);
    setPreferred(tag);
  }
  return { ...wording, offered, chosen, choose, isReady };
}
