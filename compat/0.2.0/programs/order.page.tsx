// A form on the host's own useForm, with parts and widgets made from the hooks, and a file store.
import { fieldsResolver, Form, useChoices, useFiles, useFormTools, useNumberText, usePendingWork } from '@formwork/react';
import type { ButtonProps, FileStore, RowProps, WidgetProps } from '@formwork/react';
import '@formwork/react/styles.css';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { useForm, useWatch } from 'react-hook-form';

const order = {
  fields: [
    { name: 'size', type: 'enum', choices: ['Small', 'Large'], widget: 'pills' },
    { name: 'town', type: 'string', width: '1/2' },
    { name: 'code', type: 'string', widget: 'lookup', width: '1/2' },
    { name: 'scan', type: 'file', accept: '.txt' },
    { name: 'lines', type: 'object', size: '1+', fields: [{ name: 'price', type: 'number', currency: 'EUR' }] },
    { name: 'total', type: 'number', compute: 'sum(lines.price)' },
    { name: 'agreed', type: 'consent', label: 'I agree' },
  ],
} as const;

const files: FileStore = {
  upload: async ({ name, type, size }, { field }) => ({ id: field.join('.'), name, type, size }),
  read: async () => new Blob(['Hello']),
};

function Pills(props: WidgetProps) {
  const { options, selected, select } = useChoices(props);
  return options.map(({ key, label }) => (
    <button key={key} type="button" aria-pressed={selected.includes(key)} onClick={() => select(key)}>
      {label}
    </button>
  ));
}
Pills.layout = 'group' as const;

function Lookup({ control, onChange }: WidgetProps<string>) {
  const run = usePendingWork(control);
  const { Button } = useFormTools().components;
  const find = () => run(() => new Promise((resolve) => setTimeout(resolve, 200)).then(() => onChange('X1')));
  return <Button type="button" onClick={() => void find()}>Find the code</Button>;
}
Lookup.layout = 'group' as const;

function Attachments(props: WidgetProps) {
  const { items, rootProps, inputProps } = useFiles(props);
  return (
    <div {...rootProps}>
      <input {...inputProps} />
      {items.map(({ key, name, status }) => <p key={key}>{name} is {status}</p>)}
    </div>
  );
}

const Button = ({ variant, ...props }: ButtonProps) => <button {...props} data-variant={variant} />;
const Row = ({ rootProps, actions, children }: RowProps) => <section {...rootProps}>{children}{actions}</section>;
const Total = () => <p>So far {useNumberText().format(useWatch({ name: 'total' }))}</p>;

function App() {
  const form = useForm({ resolver: fieldsResolver(order), mode: 'onTouched' });
  const [shown, show] = useState('');
  return (
    <>
      <Form
        definition={order}
        form={form}
        files={files}
        prefill={{ town: 'Ayr' }}
        widgets={{ pills: Pills, lookup: Lookup, file: Attachments }}
        components={{ Button, Row }}
        actions={<Total />}
        onSubmit={({ size, town, code, scan, total, agreed }) => show([size, town, code, scan.name, total, agreed].join())}
      />
      <output>{shown}</output>
    </>
  );
}

createRoot(document.querySelector('main')!).render(<App />);
