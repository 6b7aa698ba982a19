// The public API, the default stylesheet and default settings. Reading the definition is part of the timed mount.
import { Form } from '@formwork/react';
import '@formwork/react/styles.css';
import { createRoot } from 'react-dom/client';
import { toDefinition } from '../lib/definition.mjs';

export const selectors = { add: '[data-action=add]', remove: '[data-action=remove]' };

export const prepare = (workload) => toDefinition(workload.fields);

export function mount(element, { schema, values }, onSubmit) {
  createRoot(element).render(
    <Form definition={schema} defaultValues={values} onSubmit={(sent) => void onSubmit(sent)} />,
  );
}
