// The public API and MUI's default theme, with no stylesheet. Reading the definition is part of the timed mount.
import { mui } from '@formwork/mui';
import { Form } from '@formwork/react';
import { createRoot } from 'react-dom/client';
import { toDefinition } from '../lib/definition.mjs';

export const selectors = { add: '[data-action=add]', remove: '[data-action=remove]' };

export const prepare = (workload) => toDefinition(workload.fields);

export function mount(element, { schema, values }, onSubmit) {
  createRoot(element).render(
    <Form definition={schema} plugins={[mui()]} defaultValues={values} onSubmit={(sent) => void onSubmit(sent)} />,
  );
}
