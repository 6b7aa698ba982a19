// A host that keeps the definition in state, with default settings.
import { Builder } from '@formwork/builder';
import '@formwork/builder/styles.css';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { toDefinition } from '../../lib/definition.mjs';

export const prepare = toDefinition;

function Host({ start }) {
  const [definition, setDefinition] = useState(start);
  return <Builder value={definition} onChange={setDefinition} />;
}

export const mount = (element, definition) => createRoot(element).render(<Host start={definition} />);
