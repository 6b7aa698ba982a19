import { cpSync } from 'node:fs';
import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

/** The Share tab's two lines load <formwork-form> from the demo's own server. */
const withElement = {
  name: 'with-element',
  writeBundle: ({ dir }) =>
    cpSync(join(import.meta.dirname, '../../packages/element/dist'), join(dir, 'element'), { recursive: true }),
};

export default defineConfig({
  plugins: [react(), withElement],
  // The server puts a fresh nonce in place of this mark.
  html: { cspNonce: '__CSP_NONCE__' },
  // So that it works under any sub-path. The server puts the way up to the app's root in place of this mark.
  base: './',
  experimental: {
    renderBuiltUrl: (file, { hostType }) => (hostType === 'html' ? `__APP_ROOT__${file}` : { relative: true }),
  },
  build: { chunkSizeWarningLimit: 700 },
  server: { proxy: { '/v1': 'http://127.0.0.1:8000' } },
});
