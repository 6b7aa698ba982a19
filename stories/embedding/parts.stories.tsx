import { Field, fieldsResolver, Frame, type FrameProps, SubmitButton, type WidgetProps } from '@formwork/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactNode } from 'react';
import { FormProvider, useForm } from 'react-hook-form';
import { expect, fn, mocked, userEvent, waitFor } from 'storybook/test';
import { Fields, Form } from '../kit/form.tsx';
import { rating } from './rating.tsx';

type Args = { onSubmit: (values: unknown) => void };
type Story = StoryObj<Args>;

export default { title: 'Embedding/Your own parts', args: { onSubmit: fn() } } satisfies Meta<Args>;

const address = [
  { name: 'street', type: 'string', default: '1 Mill Lane' },
  { name: 'town', type: 'string', default: 'Ayr' },
  { name: 'floor', type: 'int', default: 2 },
];

const sends =
  (values: object): Story['play'] =>
  async ({ args, canvasElement }) => {
    await userEvent.click(canvasElement.querySelector('[type=submit]') as HTMLElement);
    await waitFor(() => expect(mocked(args.onSubmit).mock.lastCall?.[0]).toMatchObject(values));
  };

function HostForm({ onSubmit }: Args): ReactNode {
  const form = useForm({ defaultValues: { name: 'Workshop' }, resolver: fieldsResolver(address, { name: 'address' }) });
  return (
    <FormProvider {...form}>
      <form
        className="catalogue-page"
        onSubmit={(event) => void form.handleSubmit((values) => onSubmit(values))(event)}
      >
        <p>
          <label>
            A hand-written input <input {...form.register('name')} />
          </label>
        </p>
        <Fields definition={address} name="address" />
        <button type="submit">The host’s button</button>
      </form>
    </FormProvider>
  );
}

export const InsideReactHookForm: Story = {
  render: (args) => <HostForm {...args} />,
  play: sends({ name: 'Workshop', address: { street: '1 Mill Lane', town: 'Ayr', floor: 2 } }),
};

export const CustomLayout: Story = {
  render: (args) => (
    <Form definition={address} {...args}>
      <Field name="street" />
      <div className="catalogue-columns">
        <Field name="town" />
        <Field name="floor" />
      </div>
      <SubmitButton>Save the address</SubmitButton>
    </Form>
  ),
  play: sends({ floor: 2 }),
};

function Colour({ control, value = '#000000', onChange }: WidgetProps<string>): ReactNode {
  return <input type="color" {...control} value={value} onChange={(event) => onChange(event.target.value)} />;
}

export const WidgetForOneField: Story = {
  render: (args) => (
    <Form
      definition={[
        ...address.slice(0, 1),
        { name: 'door', label: 'Colour of the door', type: 'string', default: '#2a6f4e' },
      ]}
      fieldWidgets={{ door: Colour }}
      {...args}
    />
  ),
  play: sends({ door: '#2a6f4e' }),
};

function Stepper({ control, value = 0, onChange }: WidgetProps<number>): ReactNode {
  return (
    <input
      type="number"
      className="formwork-input"
      {...control}
      value={value}
      onChange={(event) => onChange(event.target.valueAsNumber || 0)}
    />
  );
}

export const WidgetForAType: Story = {
  render: (args) => <Form definition={address} widgets={{ int: Stepper }} {...args} />,
  play: async ({ canvas }) => expect(canvas.getByRole('spinbutton')).toHaveValue(2),
};

function SideLabel(props: FrameProps): ReactNode {
  const { layout, rootProps, controlId, label, error, children } = props;
  if (layout !== 'label') return <Frame {...props} />;
  return (
    <div {...rootProps} className="formwork-field catalogue-side-label">
      <label htmlFor={controlId}>{label}</label>
      {children}
      {error && (
        <p id={error.id} className="formwork-error">
          {error.text}
        </p>
      )}
    </div>
  );
}

export const ReplacedFrame: Story = {
  render: (args) => <Form definition={address} frame={SideLabel} {...args} />,
  play: sends({ town: 'Ayr' }),
};

export const NewType: Story = {
  render: (args) => (
    <Form
      definition={[{ name: 'stay', label: 'Your stay', type: 'rating', required: true }]}
      plugins={[rating]}
      {...args}
    />
  ),
  async play(context) {
    await userEvent.click(context.canvas.getByRole('button', { name: '4 of 5' }));
    await sends({ stay: 4 })?.(context);
  },
};
