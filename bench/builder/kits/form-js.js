// Default settings, in a box as tall as Formwork's builder.
import { FormEditor } from '@bpmn-io/form-js-editor';
import '@bpmn-io/form-js-viewer/dist/assets/form-js.css';
import '@bpmn-io/form-js-editor/dist/assets/form-js-editor.css';

const TYPES = { string: 'textfield', number: 'number', boolean: 'checkbox', enum: 'select' };

export const prepare = (fields) => ({
  type: 'default',
  components: fields.map(({ kind, name, label, hint, required, options }) => ({
    type: TYPES[kind],
    id: name,
    key: name,
    label,
    description: hint,
    validate: { required },
    ...(options && { values: options.map((value) => ({ label: value, value })) }),
  })),
});

export function mount(container, schema) {
  container.style.height = '90dvh';
  return new FormEditor({ container }).importSchema(schema);
}
