import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import { createTheme, ThemeProvider } from '@mui/material/styles';
import useMediaQuery from '@mui/material/useMediaQuery';
import rtlPlugin from '@mui/stylis-plugin-rtl';
import { type ReactNode, useMemo } from 'react';
import { prefixer } from 'stylis';
import type { Look } from './look.ts';

const CACHES = {
  ltr: createCache({ key: 'mui' }),
  rtl: createCache({ key: 'mui-rtl', stylisPlugins: [prefixer, rtlPlugin] }),
};

type Props = Pick<Look, 'theme' | 'direction'> & { children: ReactNode };

/** What an app made with MUI has around its pages. */
export function MuiHost({ theme, direction, children }: Props): ReactNode {
  const prefersDark = useMediaQuery('(prefers-color-scheme: dark)', { noSsr: true });
  const mode = theme === 'light dark' ? (prefersDark ? 'dark' : 'light') : theme;
  const muiTheme = useMemo(() => createTheme({ direction, palette: { mode } }), [direction, mode]);
  return (
    <CacheProvider value={CACHES[direction]}>
      <ThemeProvider theme={muiTheme}>{children}</ThemeProvider>
    </CacheProvider>
  );
}
