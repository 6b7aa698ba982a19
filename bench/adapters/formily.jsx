// Formily ships no markup: these components are ours, and mirror the floor's.
import { createForm } from '@formily/core';
import { FormProvider, RecursionField, createSchemaField, observer, useField, useFieldSchema } from '@formily/react';
import { createRoot } from 'react-dom/client';

const Item = observer(({ children }) => {
  const field = useField();
  const id = field.address.toString();
  return (
    <div>
      <label htmlFor={id}>{field.title}</label>
      {children}
      <p id={`${id}-hint`}>{field.description}</p>
      {field.selfErrors.length > 0 && (
        <p id={`${id}-error`} role="alert">
          {field.selfErrors[0]}
        </p>
      )}
    </div>
  );
});

const Control = observer(({ kind, value, onChange, onFocus, onBlur }) => {
  const field = useField();
  const id = field.address.toString();
  const invalid = field.selfErrors.length > 0;
  const props = {
    id,
    onFocus,
    onBlur,
    'aria-required': field.required,
    'aria-invalid': invalid,
    'aria-describedby': invalid ? `${id}-hint ${id}-error` : `${id}-hint`,
  };
  if (kind === 'boolean') {
    return <input {...props} type="checkbox" checked={Boolean(value)} onChange={(e) => onChange(e.target.checked)} />;
  }
  if (kind === 'number') {
    const change = ({ target }) => onChange(target.value === '' ? undefined : target.valueAsNumber);
    return <input {...props} type="number" value={value ?? ''} onChange={change} />;
  }
  if (kind === 'enum') {
    return (
      <select {...props} value={value ?? ''} onChange={onChange}>
        <option value="" />
        {field.dataSource.map((option) => (
          <option key={option.value}>{option.value}</option>
        ))}
      </select>
    );
  }
  return <input {...props} type="text" value={value ?? ''} onChange={onChange} />;
});

const Group = ({ children }) => (
  <fieldset>
    <legend>{useField().title}</legend>
    {children}
  </fieldset>
);

const List = observer(() => {
  const field = useField();
  const schema = useFieldSchema();
  return (
    <Group>
      {field.value.map((_, index) => (
        <div key={index}>
          <RecursionField schema={schema.items} name={index} />
          <button type="button" data-bench="remove" onClick={() => field.remove(index)}>
            Remove
          </button>
        </div>
      ))}
      <button type="button" data-bench="add" onClick={() => field.push({})}>
        Add
      </button>
    </Group>
  );
});

const SchemaField = createSchemaField({ components: { Item, Control, Group, List } });

const toObject = (fields) => ({
  type: 'object',
  properties: Object.fromEntries(fields.map((field) => [field.name, toProperty(field)])),
});

function toProperty({ kind, label: title, hint, required, options, fields }) {
  if (kind === 'object') return { title, 'x-component': 'Group', ...toObject(fields) };
  if (kind === 'list') return { title, type: 'array', 'x-component': 'List', items: toObject(fields) };
  return {
    title,
    description: hint,
    required,
    ...(options ? { type: 'string', enum: options } : { type: kind }),
    'x-decorator': 'Item',
    'x-component': 'Control',
    'x-component-props': { kind },
  };
}

export const prepare = (workload) => toObject(workload.fields);

export function mount(element, workload, onSubmit) {
  const form = createForm({ values: workload.values });
  const submit = (event) => {
    event.preventDefault();
    form.submit((values) => void onSubmit(values)).catch(() => {}); // rejects when invalid
  };
  createRoot(element).render(
    <FormProvider form={form}>
      <form noValidate onSubmit={submit}>
        <SchemaField schema={workload.schema} />
        <button type="submit">Submit</button>
      </form>
    </FormProvider>,
  );
}
