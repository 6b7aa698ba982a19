import { Form } from '@formwork/react';
import { readJson } from '@formwork/spec';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { type ReactNode, useState } from 'react';
import { expect, fn, userEvent, waitFor, within } from 'storybook/test';
import { EXAMPLES } from '../examples/index.ts';
import { PLUGINS } from './kit/plugins.ts';
import { Panel } from './kit/type-story.tsx';

const meta: Meta<typeof Form> = {
  title: 'Form',
  component: Form,
  tags: ['autodocs'],
  args: { definition: readJson(EXAMPLES.todo.text), readOnly: false, onSubmit: fn() },
  render: (args, { globals }) => <Form plugins={PLUGINS} locale={globals.locale as string} {...args} />,
};
export default meta;

type Story = StoryObj<typeof Form>;

export const Basic: Story = {};

/** A failed submit moves the focus to a summary, whose links lead to each control. */
export const WithErrors: Story = {
  async play({ canvasElement }) {
    await userEvent.click(canvasElement.querySelector('[type=submit]') as HTMLElement);
    await waitFor(() => expect(within(canvasElement).getByRole('alert')).toHaveFocus());
  },
};

/** `readOnly` shows a record as a document. */
export const ReadOnly: Story = {
  args: {
    readOnly: true,
    defaultValues: {
      task: 'Mend the gate',
      priority: 'High',
      due: '2030-04-01',
      steps: ['Buy hinges', 'Borrow a drill'],
    },
  },
};

/** Type something, then reload the page. */
export const WithADraft: Story = { args: { draftKey: 'storybook' } };

export const BadDefinition: Story = { args: { definition: [{ name: 'age', type: 'intger' }] } };

function Workbench({ locale }: { locale: string }): ReactNode {
  const [text, setText] = useState(EXAMPLES.todo.text);
  const [values, setValues] = useState({});
  return (
    <div className="catalogue-panels">
      <Panel title="Definition">
        <textarea
          className="catalogue-code"
          aria-label="Definition"
          rows={30}
          spellCheck={false}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </Panel>
      <div className="catalogue-panels">
        <Panel title="Form">
          <Form definition={text} plugins={PLUGINS} locale={locale} onChange={setValues} />
        </Panel>
        <Panel title="Result">
          <pre className="catalogue-code">{JSON.stringify(values, null, 2)}</pre>
        </Panel>
      </div>
    </div>
  );
}

/** Edit the definition, and the form follows. */
export const EditableDefinition: Story = {
  render: (_args, { globals }) => <Workbench locale={globals.locale as string} />,
  async play({ canvas }) {
    await userEvent.type(canvas.getByRole('textbox', { name: 'Task' }), 'Sow leeks');
    await expect(canvas.getByRole('region', { name: 'Result' })).toHaveTextContent('"task": "Sow leeks"');
  },
};
