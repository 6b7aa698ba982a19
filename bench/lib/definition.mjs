/** Neutral fields -> a Formwork definition. */
export const toDefinition = (fields) => ({ fields: fields.map(toField) });

function toField({ kind, name, label, hint, required = true, options, fields, unless }) {
  if (kind === 'object') return { name, label, type: 'object', ...toDefinition(fields) };
  if (kind === 'list') return { name, label, type: 'list', item: { type: 'object', ...toDefinition(fields) } };
  const visibleWhen = unless && { '!=': [{ var: unless }, 'hide'] };
  return {
    name,
    label,
    hint,
    required,
    type: kind,
    ...(options && { choices: options }),
    ...(unless && { visibleWhen }),
  };
}
