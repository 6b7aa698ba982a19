// Default settings, with the Bootstrap that its templates need.
import { Formio } from '@formio/js';
import 'bootstrap/dist/css/bootstrap.min.css';
import '@formio/js/dist/formio.builder.min.css';

const TYPES = { string: 'textfield', number: 'number', boolean: 'checkbox', enum: 'select' };

export const prepare = (fields) => ({
  components: fields.map(({ kind, name, label, hint, required, options }) => ({
    type: TYPES[kind],
    key: name,
    label,
    description: hint,
    input: true,
    validate: { required },
    // Its default makes a Choices.js widget of each select. The other kits draw a plain one.
    ...(options && { widget: 'html5', data: { values: options.map((value) => ({ label: value, value })) } }),
  })),
});

export const mount = (element, form) => Formio.builder(element, form, {});
