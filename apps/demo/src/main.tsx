import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Router } from 'wouter';
import { ROOT_URL } from './addresses.ts';
import { App } from './app.tsx';
import { shareNonceWithRadix } from './page/style-nonce.ts';
import './styles/index.css';

shareNonceWithRadix();

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <Router base={new URL(ROOT_URL).pathname.replace(/\/$/, '')}>
      <App />
    </Router>
  </StrictMode>,
);
