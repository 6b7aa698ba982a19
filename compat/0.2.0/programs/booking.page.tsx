// A typed form with its own layout, frame, widget and field type, driven from outside through its handle.
import { Field, Form, Frame, SubmitButton, useFormTools } from '@formwork/react';
import type { FormHandle, FrameProps, Plugin, WidgetProps } from '@formwork/react';
import '@formwork/react/styles.css';
import type { ValueField, ValuesOf } from '@formwork/spec';
import { useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { rating, type RatingOptions } from './rating.ts';

const booking = {
  fields: [
    { name: 'guest', type: 'string', hint: 'As in the passport' },
    { name: 'code', type: 'string', widget: 'capitals' },
    { name: 'stay', type: 'rating', stars: 3 },
    { name: 'address', type: 'object', fields: [{ name: 'city', type: 'string' }] },
    { name: 'nights', type: 'int', default: 2 },
  ],
} as const;
type Booking = ValuesOf<typeof booking>;

function Capitals({ control, value = '', onChange }: WidgetProps<string>) {
  const { locale } = useFormTools();
  return (
    <input {...control} value={value} onChange={(event) => onChange(event.target.value.toLocaleUpperCase(locale))} />
  );
}

function Stars({ field, value, onChange }: WidgetProps<number, unknown, ValueField<RatingOptions>>) {
  return Array.from({ length: field.options.stars }, (_, index) => (
    <button key={index} type="button" aria-pressed={value === index + 1} onClick={() => onChange(index + 1)}>
      {index + 1} of {field.options.stars}
    </button>
  ));
}
Stars.layout = 'group' as const;
const plugins: Plugin[] = [{ ...rating, widgets: { rating: Stars } }];

function SideLabel(props: FrameProps) {
  const { layout, rootProps, controlId, label, hint, error, children } = props;
  if (layout !== 'label') return <Frame {...props} />;
  return (
    <div {...rootProps} data-side-label>
      <label htmlFor={controlId}>{label}</label>
      {children}
      {hint && <small id={hint.id}>{hint.text}</small>}
      {error && <strong id={error.id}>{error.text}</strong>}
    </div>
  );
}

function App() {
  const form = useRef<FormHandle<Booking>>(null);
  const [shown, show] = useState('');
  const [guest, setGuest] = useState<string>();
  return (
    <>
      <Form
        ref={form}
        definition={booking}
        plugins={plugins}
        widgets={{ capitals: Capitals }}
        frame={SideLabel}
        defaultValues={{ guest: 'Ada' }}
        asyncChecks={{ guest: async (name: string) => (name === 'Nobody' ? 'Give a real name' : undefined) }}
        onChange={(values) => setGuest(values.guest)}
        onSubmit={async ({ guest, code, stay, address, nights }) =>
          code === 'USED'
            ? { issues: [{ path: ['code'], message: 'That code was used' }] }
            : show([guest, code, stay.toFixed(), address.city, nights.toFixed()].join())
        }
      >
        <Field name="guest" />
        <Field name="code" />
        <Field name="stay" />
        <Field name={['address', 'city']} />
        <SubmitButton>Book</SubmitButton>
      </Form>
      <button onClick={() => form.current?.setValue('address.city', 'Ayr')}>Use our city</button>
      <button onClick={() => form.current?.focus('code')}>Go to the code</button>
      <button onClick={() => void form.current?.submit().then((sent) => sent || show('Not sent'))}>Send</button>
      <button onClick={() => form.current?.reset({ guest: 'Grace' })}>Start again</button>
      <button onClick={() => show(`Now ${form.current?.getValues().guest}`)}>Peek</button>
      <p>Hello {guest}</p>
      <output>{shown}</output>
    </>
  );
}

// @ts-expect-error The definition has no such field.
void (<Form definition={booking} onSubmit={({ missing }) => missing} />);

createRoot(document.querySelector('main')!).render(<App />);
