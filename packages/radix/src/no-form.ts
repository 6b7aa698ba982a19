/**
 * For a primitive's `form` prop: an id that no form has. Otherwise Radix listens for the form's `reset` event, and
 * writes back the value that it was first drawn with. Only Formwork may say what a field holds.
 */
export const NO_FORM = 'formwork-no-form';
