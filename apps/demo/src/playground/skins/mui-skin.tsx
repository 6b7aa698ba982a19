import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import { mui } from '@formwork/mui';
import { defaultComponents, type Plugin, type RootProps } from '@formwork/react';
import { createTheme, ThemeProvider } from '@mui/material/styles';
import useMediaQuery from '@mui/material/useMediaQuery';
import type { ReactNode } from 'react';
import { STYLE_NONCE } from '../../page/style-nonce.ts';

const cache = createCache({ key: 'mui', nonce: STYLE_NONCE });
const typography = { fontFamily: 'var(--font)' };
const LIGHT = createTheme({ typography });
const DARK = createTheme({ typography, palette: { mode: 'dark', background: { paper: '#181b21' } } });

const skin = mui();
const MuiRoot = skin.components?.Root ?? defaultComponents.Root;

/** The providers are inside the form, since adding them around it would remount it and lose its answers. */
function Root(props: RootProps): ReactNode {
  const isDark = useMediaQuery('(prefers-color-scheme: dark)', { noSsr: true });
  return (
    <CacheProvider value={cache}>
      <ThemeProvider theme={isDark ? DARK : LIGHT}>
        <MuiRoot {...props} />
      </ThemeProvider>
    </CacheProvider>
  );
}

export const plugin: Plugin = { ...skin, components: { ...skin.components, Root } };
