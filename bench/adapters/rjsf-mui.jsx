// MUI's default theme.
// Non-default: noHtml5Validate (or the browser blocks the submit before RJSF validates),
// and liveValidate for the keystrokes that follow the failed submit.
import Form from '@rjsf/mui';
import validator from '@rjsf/validator-ajv8';
import { createRoot } from 'react-dom/client';
import { toJsonSchema } from '../lib/json-schema.mjs';

export const selectors = { add: '.rjsf-array-item-add', remove: '.rjsf-array-item-remove' };

export const prepare = (workload) => toJsonSchema(workload.fields);

export function mount(element, { schema, values }, onSubmit) {
  const root = createRoot(element);
  const props = {
    schema,
    validator,
    initialFormData: values,
    noHtml5Validate: true,
    onError: () => {},
    onSubmit: ({ formData }) => onSubmit(formData),
  };
  root.render(<Form {...props} />);
  return { enableLiveValidation: () => root.render(<Form {...props} liveValidate="onChange" />) };
}
