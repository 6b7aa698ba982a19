import type { Plugin } from '@formwork/react';

interface Skin {
  label: string;
  /** The default skin needs no plugin. */
  load?: () => Promise<{ plugin: Plugin }>;
}

export type SkinName = 'default' | 'radix' | 'mui';

export const SKINS: Record<SkinName, Skin> = {
  default: { label: 'Default' },
  radix: { label: 'Radix', load: () => import('./radix-skin.ts') },
  mui: { label: 'MUI', load: () => import('./mui-skin.tsx') },
};

export const isSkinName = (name: string | undefined): name is SkinName => Object.hasOwn(SKINS, name ?? '');
