import { fromJsonSchema, isJsonSchema } from '@formwork/json-schema';
import type { FormProps } from '@formwork/react';
import { readJson } from '@formwork/spec';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';
import { EXAMPLES } from '../examples/index.ts';
import { Form } from './kit/form.tsx';
import { PLUGINS } from './kit/plugins.ts';
import { SHAPES } from './kit/sample-shapes.ts';
import { sampleSource } from './kit/sample-source.ts';

export default { title: 'Examples' } satisfies Meta;

function example(id: keyof typeof EXAMPLES, props: Partial<FormProps> = {}): StoryObj {
  const written = readJson(EXAMPLES[id].text);
  const definition = isJsonSchema(written) ? fromJsonSchema(written) : written;
  return {
    args: { onSubmit: fn() },
    render: (args) => <Form {...{ definition, ...props, ...args }} plugins={PLUGINS} source={sampleSource} />,
    async play({ canvasElement }) {
      await waitFor(() => expect(canvasElement.querySelector('.formwork-waiting')).toBeNull(), { timeout: 10_000 });
      await expect(canvasElement.querySelector('[data-field-type]')).toBeVisible();
    },
  };
}

export const StreetSurvey = example('survey');
export const ApplicationInSteps = example('application');
export const RdfPipeline = { ...example('pipeline'), name: 'RDF Pipeline' };
export const LandParcel = example('parcel');
export const FilmCatalogue = example('films');
export const ToDoList = example('todo');
export const MessageBoard = example('board');
export const OrderFromJsonSchema = { ...example('order'), name: 'Order From JSON Schema' };

export const PipelineAsADocument = example('pipeline', { readOnly: true });
export const ParcelAsADocument = example('parcel', {
  readOnly: true,
  defaultValues: { reference: 'AB-0142', use: 'Orchard', boundary: SHAPES.polygon.filled, surveyed: '2030-05-14' },
});
export const ApplicationAsADocument = example('application', {
  readOnly: true,
  defaultValues: {
    name: 'A. Gardener',
    email: 'gardener@example.org',
    applicant: 'Just me',
    plan: 'Turn the old yard into eight shared beds.',
    start: '2030-03-01',
    end: '2030-06-30',
    costs: [
      { item: 'Raised bed', quantity: 8, price: 120 },
      { item: 'Water butt', quantity: 2, price: 45.5 },
    ],
  },
});
