import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import CssBaseline from '@mui/material/CssBaseline';
import Dialog from '@mui/material/Dialog';
import DialogContent from '@mui/material/DialogContent';
import { createTheme, ThemeProvider } from '@mui/material/styles';
import { STYLE_NONCE } from '../../../react/src/testing/skin-suite/index.ts';

const cache = createCache({ key: 'css', nonce: STYLE_NONCE });
const themeFor = (direction) =>
  createTheme({ direction, cssVariables: true, colorSchemes: { light: true, dark: true } });
const themes = { ltr: themeFor('ltr'), rtl: themeFor('rtl') };

/** An app whose theme follows the system's scheme, under a policy that wants a nonce on styles. */
export function Host({ dir, children }) {
  return (
    <CacheProvider value={cache}>
      <ThemeProvider theme={themes[dir]} storageManager={null}>
        <CssBaseline />
        {children}
      </ThemeProvider>
    </CacheProvider>
  );
}

export function HostDialog({ label, onClose, children }) {
  return (
    <Dialog open fullWidth onClose={onClose} slotProps={{ paper: { 'aria-label': label } }}>
      <DialogContent>{children}</DialogContent>
    </Dialog>
  );
}
