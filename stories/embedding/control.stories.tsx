import { Form as BareForm, type FormHandle } from '@formwork/react';
import { ar } from '@formwork/react/locales/ar';
import type { ValuesOf } from '@formwork/spec';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, userEvent, waitFor } from 'storybook/test';
import { Form } from '../kit/form.tsx';

export default { title: 'Embedding/Control' } satisfies Meta;

const account = [
  { name: 'user', label: 'User name', type: 'string', required: true },
  { name: 'plan', type: 'enum', choices: ['Free', 'Team'], default: 'Free' },
] as const;

type Account = ValuesOf<typeof account>;

function Remote(): ReactNode {
  const [form, setForm] = useState<FormHandle<Account> | null>(null);
  const [record, setRecord] = useState<Account>();
  const [hasSeats, setSeats] = useState(false);
  const [shown, setShown] = useState<unknown>({});
  const actions: Record<string, () => unknown> = {
    'Load a record': () => setRecord({ user: 'heron', plan: 'Team' }),
    'Set the name': () => form?.setValue('user', 'wren'),
    'Change the definition': () => setSeats(!hasSeats),
    'Read the values': () => setShown(form?.getValues()),
    Reset: () => form?.reset(),
    'Submit from here': () => form?.submit(),
  };
  const definition = (hasSeats ? [...account, { name: 'seats', type: 'int' }] : account) as typeof account;
  return (
    <div className="catalogue-panels">
      <Form ref={setForm} definition={definition} defaultValues={record} onSubmit={setShown} />
      <div className="formwork">
        <p className="formwork-toolbar">
          {Object.entries(actions).map(([name, act]) => (
            <button key={name} type="button" className="formwork-button" onClick={act}>
              {name}
            </button>
          ))}
        </p>
        <pre className="catalogue-code">{JSON.stringify(shown)}</pre>
      </div>
    </div>
  );
}

/** The definition is written `as const`, so the handle, the record and `onSubmit` are all typed by it. */
export const FromOutside: StoryObj = {
  render: () => <Remote />,
  async play({ canvas }) {
    for (const name of ['Load a record', 'Set the name', 'Change the definition', 'Submit from here'])
      await userEvent.click(canvas.getByRole('button', { name }));
    await expect(await canvas.findByText('{"user":"wren","plan":"Team"}')).toBeVisible();
  },
};

async function isFree(name: string): Promise<string | undefined> {
  await new Promise((resolve) => setTimeout(resolve, 200));
  return name === 'admin' ? 'That name is taken' : undefined;
}

export const AsyncCheck: StoryObj = {
  render: () => <Form definition={account} asyncChecks={{ user: isFree }} />,
  async play({ canvas }) {
    await userEvent.type(canvas.getByRole('textbox'), 'admin{Tab}');
    await expect(await canvas.findByText('That name is taken', {}, { timeout: 5000 })).toBeVisible();
  },
};

const inArabic = [
  { name: 'name', label: { en: 'Name', ar: 'الاسم' }, type: 'string', required: true },
  { name: 'phones', label: { en: 'Phone', ar: 'الهاتف' }, type: 'string', size: '2+', required: true },
];

export const Arabic: StoryObj = {
  render: () => <Form definition={inArabic} plugins={[ar]} locale="ar" />,
  async play({ canvas }) {
    await userEvent.click(canvas.getByRole('button', { name: 'إرسال' }));
    await expect(await canvas.findByRole('alert')).toHaveTextContent('هناك 3 أخطاء');
  },
};

function Hydrated(): ReactNode {
  const place = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const container = document.createElement('div');
    const form = <BareForm definition={account} defaultValues={{ user: 'heron', plan: 'Team' }} />;
    container.innerHTML = renderToString(form);
    place.current?.replaceChildren(container);
    const root = hydrateRoot(container, form);
    return () => void setTimeout(() => root.unmount());
  }, []);
  return <div ref={place} className="catalogue-page" />;
}

/** Rendered to HTML as a server would, then hydrated. */
export const ServerRendered: StoryObj = {
  tags: ['!dev'],
  render: () => <Hydrated />,
  play: ({ canvas }) => waitFor(() => expect(canvas.getByRole('textbox')).toHaveValue('heron')),
};
