// Hand-written react-hook-form: register() on native controls, no schema library.
import { memo } from 'react';
import { createRoot } from 'react-dom/client';
import { useFieldArray, useForm } from 'react-hook-form';

const INPUT_TYPES = { string: 'text', number: 'number', boolean: 'checkbox' };

const Field = memo(function Field({ field, path, register, error }) {
  const props = {
    id: path,
    'aria-required': field.required,
    'aria-invalid': Boolean(error),
    'aria-describedby': error ? `${path}-hint ${path}-error` : `${path}-hint`,
    ...register(path, {
      required: field.required && 'This field is required',
      valueAsNumber: field.kind === 'number',
    }),
  };
  return (
    <div>
      <label htmlFor={path}>{field.label}</label>
      {field.kind === 'enum' ? (
        <select {...props}>
          <option value="" />
          {field.options.map((option) => (
            <option key={option}>{option}</option>
          ))}
        </select>
      ) : (
        <input type={INPUT_TYPES[field.kind]} {...props} />
      )}
      <p id={`${path}-hint`}>{field.hint}</p>
      {error && (
        <p id={`${path}-error`} role="alert">
          {error}
        </p>
      )}
    </div>
  );
});

function List({ field, path, form, errors }) {
  const { fields: rows, append, remove } = useFieldArray({ control: form.control, name: path });
  return (
    <fieldset>
      <legend>{field.label}</legend>
      {rows.map((row, index) => (
        <div key={row.id}>
          <Fields fields={field.fields} prefix={`${path}.${index}.`} form={form} errors={errors?.[index]} />
          <button type="button" data-bench="remove" onClick={() => remove(index)}>
            Remove
          </button>
        </div>
      ))}
      <button type="button" data-bench="add" onClick={() => append({})}>
        Add
      </button>
    </fieldset>
  );
}

function Fields({ fields, prefix, form, errors }) {
  return fields.map((field) => {
    const path = prefix + field.name;
    const error = errors?.[field.name];
    if (field.kind === 'list') return <List key={field.name} field={field} path={path} form={form} errors={error} />;
    if (field.kind === 'object') {
      return (
        <fieldset key={field.name}>
          <legend>{field.label}</legend>
          <Fields fields={field.fields} prefix={`${path}.`} form={form} errors={error} />
        </fieldset>
      );
    }
    return <Field key={field.name} field={field} path={path} register={form.register} error={error?.message} />;
  });
}

function App({ workload, onSubmit }) {
  const form = useForm({ defaultValues: workload.values });
  return (
    <form noValidate onSubmit={form.handleSubmit((values) => onSubmit(values))}>
      <Fields fields={workload.fields} prefix="" form={form} errors={form.formState.errors} />
      <button type="submit">Submit</button>
    </form>
  );
}

export function mount(element, workload, onSubmit) {
  createRoot(element).render(<App workload={workload} onSubmit={onSubmit} />);
}
