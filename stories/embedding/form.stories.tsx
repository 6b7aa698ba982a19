import { Form as BareForm } from '@formwork/react';
import { readJson } from '@formwork/spec';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { type ReactNode, useState } from 'react';
import { expect, fn, userEvent } from 'storybook/test';
import { EXAMPLES } from '../../examples/index.ts';
import { Form } from '../kit/form.tsx';
import { Panel } from '../kit/panel.tsx';
import { PLUGINS } from '../kit/plugins.ts';

const meta: Meta<typeof BareForm> = {
  title: 'Embedding/Form',
  component: BareForm,
  tags: ['autodocs'],
  args: { definition: readJson(EXAMPLES.todo.text), readOnly: false, onSubmit: fn() },
  render: (args) => <Form plugins={PLUGINS} {...args} />,
};
export default meta;

type Story = StoryObj<typeof BareForm>;

export const Basic: Story = {};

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

function Workbench(): ReactNode {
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
          <Form definition={text} plugins={PLUGINS} onChange={setValues} />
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
  render: () => <Workbench />,
  async play({ canvas }) {
    await userEvent.type(canvas.getByRole('textbox', { name: 'Task' }), 'Sow leeks');
    await expect(canvas.getByRole('region', { name: 'Result' })).toHaveTextContent('"task": "Sow leeks"');
  },
};
