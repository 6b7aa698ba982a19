import { type ButtonProps, fieldsResolver, type RowProps, useFormTools } from '@formwork/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { type ReactNode, useState } from 'react';
import { useForm, useFormState } from 'react-hook-form';
import { expect, userEvent } from 'storybook/test';
import { Form } from '../kit/form.tsx';

export default { title: 'Embedding/Recipes' } satisfies Meta;

const booking = [
  { name: 'email', type: 'email', required: true },
  { name: 'nights', type: 'int', min: 1, default: 2 },
  { name: 'guests', type: 'string', size: '3-' },
] as const;

function Cancel(): ReactNode {
  const { Button } = useFormTools().components;
  const { isDirty } = useFormState();
  return <Button type="reset">{isDirty ? 'Discard changes' : 'Cancel'}</Button>;
}

/** `actions` stand beside Submit, and can read react-hook-form's state. */
export const CancelAndUnsavedChanges: StoryObj = {
  render: () => <Form definition={booking} actions={<Cancel />} />,
  async play({ canvas }) {
    await userEvent.type(canvas.getByLabelText('Email'), 'a');
    await userEvent.click(await canvas.findByRole('button', { name: 'Discard changes' }));
    await expect(await canvas.findByRole('button', { name: 'Cancel' })).toBeVisible();
  },
};

function Thanked(): ReactNode {
  const [email, setEmail] = useState<string>();
  if (email) return <output className="formwork">Thank you. We will write to {email}.</output>;
  const prefill = Object.fromEntries(new URLSearchParams('email=ada@example.org&nights=3'));
  return <Form definition={booking} prefill={prefill} onSubmit={(values) => setEmail(values.email)} />;
}

/** The values come from an address's query, and the host takes the form away once it is sent. */
export const PrefillAndThankYou: StoryObj = { render: () => <Thanked /> };

function Hosted(): ReactNode {
  const form = useForm({ resolver: fieldsResolver(booking), mode: 'onTouched' });
  const { isDirty, isValid, submitCount } = form.formState;
  return (
    <div className="catalogue-panels">
      <Form definition={booking} form={form} />
      <pre className="catalogue-code">{JSON.stringify({ isDirty, isValid, submitCount }, null, 2)}</pre>
    </div>
  );
}

/** With `form`, the component around the form has all of react-hook-form. */
export const YourOwnForm: StoryObj = { render: () => <Hosted /> };

const WORDS: Record<string, string> = { 'move-up': 'Up', 'move-down': 'Down', remove: 'Remove' };

function Button({ variant, children, ...props }: ButtonProps): ReactNode {
  return (
    <button {...props} className="formwork-button" data-primary={variant === 'primary' || undefined}>
      {WORDS[props['data-action'] ?? ''] ?? children}
    </button>
  );
}

function Row({ rootProps, actions, children }: RowProps): ReactNode {
  return (
    <div {...rootProps}>
      {children}
      <p className="formwork-toolbar">{actions}</p>
    </div>
  );
}

/** `components` replaces any part. These rows have words for icons, and the focus still follows them. */
export const YourOwnParts: StoryObj = {
  render: () => <Form definition={booking} defaultValues={{ guests: ['Ada', 'Bo'] }} components={{ Button, Row }} />,
};
