// The builder and the rule editor, with what they make shown in both skins.
import { Builder, RuleEditor } from '@formwork/builder';
import '@formwork/builder/styles.css';
import { mui } from '@formwork/mui';
import { radix } from '@formwork/radix';
import '@formwork/radix/styles.css';
import { Form } from '@formwork/react';
import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';

const nonce = document.querySelector<HTMLElement>('meta[property="csp-nonce"]')?.nonce;
const cache = createCache({ key: 'css', nonce });

function App() {
  const [definition, setDefinition] = useState<object>({ title: 'Trip', fields: [{ name: 'town', type: 'string' }] });
  const [rule, setRule] = useState("town = 'Ayr'");
  const [shown, show] = useState('');
  return (
    <CacheProvider value={cache}>
      <Builder value={definition} onChange={setDefinition} locale="en" />
      <RuleEditor definition={definition} value={rule} onChange={setRule} label="Only when" />
      <Form aria-label="Radix" definition={definition} plugins={[radix({ nonce })]} onSubmit={({ town }) => show(`Radix ${town}`)} />
      <Form aria-label="MUI" definition={definition} plugins={[mui()]} onSubmit={({ town }) => show(`MUI ${town}`)} />
      <pre>{JSON.stringify(definition)}</pre>
      <output id="shown">{shown}</output>
    </CacheProvider>
  );
}

createRoot(document.querySelector('main')!).render(<App />);
