import { type FormProps, useFormTools } from '@formwork/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactNode } from 'react';
import { expect, waitFor } from 'storybook/test';
import { DefinitionPanel } from './kit/definition-panel.tsx';
import { Form } from './kit/form.tsx';
import { PageHead } from './kit/panel.tsx';
import { backToTop, submit } from './kit/play.ts';

export default { title: 'Parts' } satisfies Meta;

function part(about: string, props: FormProps): StoryObj {
  return {
    render: (_args, { name }) => (
      <>
        <PageHead title={name}>{about}</PageHead>
        <div className="catalogue-with-code">
          <div className="catalogue-part">
            <Form {...props} />
          </div>
          {!props.children && <DefinitionPanel definition={props.definition} />}
        </div>
      </>
    ),
  };
}

const CONTACT = [
  { name: 'name', type: 'string' },
  { name: 'email', type: 'email' },
];
const ADDRESS = [
  { name: 'street', type: 'string' },
  { name: 'town', type: 'string' },
];
const GUESTS = {
  name: 'guests',
  type: 'list',
  size: '1+',
  item: { type: 'object', label: 'Guest', fields: [CONTACT[0], { name: 'age', type: 'int' }] },
};
const RECORD = {
  name: 'Robin',
  email: 'robin@example.org',
  street: '12 Mill Lane',
  town: 'Ely',
  day: '2030-06-21',
  diets: ['Vegan', 'No nuts'],
  guests: [
    { name: 'Ada', age: 34 },
    { name: 'Bo', age: 7 },
  ],
};
const IN_STEPS = {
  title: 'Order a seed box',
  layout: 'pages',
  fields: [
    { type: 'group', label: 'About you', fields: CONTACT },
    { type: 'group', label: 'Delivery', fields: ADDRESS },
  ],
};

export const Summary: StoryObj = {
  ...part('After a failed submit, it takes the focus and links to each mistake.', {
    definition: { fields: [...CONTACT, { name: 'age', type: 'int', min: 18 }] },
    defaultValues: { email: 'robin@', age: 16 },
  }),
  async play({ canvas, canvasElement }) {
    await submit(canvasElement);
    await waitFor(() => expect(canvas.getByRole('alert')).toHaveFocus());
  },
};

const { name, email, street, town, guests, day, diets } = RECORD;

export const Steps = part('Each group is a step. The last one reviews the answers.', {
  definition: IN_STEPS,
  defaultValues: { name, email, street, town },
});

export const Review: StoryObj = {
  ...part('The last step shows the answers, with a way back to each.', {
    definition: IN_STEPS,
    defaultValues: { name, email, street, town },
  }),
  async play({ canvas, canvasElement }) {
    await submit(canvasElement);
    await waitFor(() => expect(canvas.getByDisplayValue(town)).toBeVisible());
    await submit(canvasElement);
    await expect(await canvas.findByText(street)).toBeVisible();
    backToTop();
  },
};

export const Rows = part('Whatever repeats can be added, removed and moved.', {
  definition: { fields: [{ name: 'diets', type: 'string', size: '3-' }, GUESTS] },
  defaultValues: { diets, guests },
});

export const Sections = part('A group only gathers fields. A nested form also collapses, and nests its answers.', {
  definition: {
    fields: [
      { type: 'group', label: 'About you', description: 'We write only about this order.', fields: CONTACT },
      { name: 'delivery', type: 'form', hint: 'Where the parcel goes', fields: ADDRESS },
    ],
  },
});

function EachButton(): ReactNode {
  const { Button } = useFormTools().components;
  return [false, true].map((disabled) => (
    <div key={String(disabled)} className="catalogue-row">
      <Button type="button" variant="primary" disabled={disabled}>
        Submit
      </Button>
      <Button type="button" disabled={disabled}>
        Back
      </Button>
      <Button type="button" data-action="add" disabled={disabled}>
        Add a guest
      </Button>
      <Button type="button" variant="icon" data-action="move-up" aria-label="Move up" disabled={disabled}>
        ↑
      </Button>
      <Button type="button" variant="icon" data-action="move-down" aria-label="Move down" disabled={disabled}>
        ↓
      </Button>
      <Button type="button" variant="icon" data-action="remove" aria-label="Remove" disabled={disabled}>
        ×
      </Button>
    </div>
  ));
}

export const Buttons = part('The main action, the others, and those of a row: ready, then disabled.', {
  definition: [],
  children: <EachButton />,
});

function EachNotice(): ReactNode {
  const { Button, Notice } = useFormTools().components;
  return (
    <div className="catalogue-stack">
      <Notice tone="info" action={<Button type="button">Start again</Button>}>
        Your earlier answers have been restored.
      </Notice>
      <Notice tone="warning">Your answers could not be saved on this device.</Notice>
      <Notice tone="error" action={<Button type="button">Try again</Button>}>
        This part of the form could not be loaded.
      </Notice>
      <Notice tone="loading">Loading…</Notice>
    </div>
  );
}

export const Notices = part('What the form says about itself, in each tone.', {
  definition: [],
  children: <EachNotice />,
});

export const BadDefinition = part('A definition with a mistake gets a notice in place of the form.', {
  definition: [{ name: 'age', type: 'intger' }],
});

export const Documents = part('With readOnly, a record reads as a document.', {
  definition: {
    title: 'Your booking',
    fields: [
      ...CONTACT,
      { name: 'day', type: 'date' },
      { name: 'diets', type: 'choices', choices: ['Vegan', 'No nuts', 'No gluten'] },
      GUESTS,
    ],
  },
  defaultValues: { name, email, day, diets, guests },
  readOnly: true,
});
