// As the formwork adapter, in the Radix skin.
import { radix } from '@formwork/radix';
import '@formwork/radix/styles.css';
import { Form } from '@formwork/react';
import { createRoot } from 'react-dom/client';
import { toDefinition } from '../lib/definition.mjs';

export const selectors = {
  control: 'input, button:is([role=checkbox], [role=combobox])',
  add: '[data-action=add]',
  remove: '[data-action=remove]',
};

export const prepare = (workload) => toDefinition(workload.fields);

const plugins = [radix()];

export function mount(element, { schema, values }, onSubmit) {
  createRoot(element).render(
    <Form definition={schema} plugins={plugins} defaultValues={values} onSubmit={(sent) => void onSubmit(sent)} />,
  );
}
