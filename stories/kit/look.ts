import { createContext } from 'react';

export const SKINS = { default: 'Default', radix: 'Radix', mui: 'MUI' };

/** What the toolbar's switches say. */
export interface Look {
  skin: keyof typeof SKINS;
  /** A value of `color-scheme`. */
  theme: 'light dark' | 'light' | 'dark';
  locale: string;
  direction: 'ltr' | 'rtl';
}

export const INITIAL_LOOK: Look = { skin: 'default', theme: 'light dark', locale: 'en', direction: 'ltr' };

export const LookContext = createContext(INITIAL_LOOK);
