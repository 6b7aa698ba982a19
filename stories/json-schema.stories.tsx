import { fromJsonSchema, type UiSchema } from '@formwork/json-schema';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn } from 'storybook/test';
import { Form } from './kit/form.tsx';
import { OPENAPI, PYDANTIC, REGISTRATION, REGISTRATION_UI, ZOD } from './kit/typical-schemas.ts';

export default { title: 'JSON Schema' } satisfies Meta;

function schemaStory(name: string, schema: object, uiSchema?: UiSchema): StoryObj {
  const definition = fromJsonSchema(schema, uiSchema);
  return {
    name,
    args: { onSubmit: fn() },
    render: (args) => <Form definition={definition} {...args} />,
    async play({ canvasElement }) {
      await expect(definition.warnings).toEqual([]);
      await expect(canvasElement.querySelector('[data-field-type="json"]')).toBeNull();
    },
  };
}

export const ReactJsonSchemaForm = schemaStory('react-jsonschema-form', REGISTRATION, REGISTRATION_UI);
export const Pydantic = schemaStory('Pydantic', PYDANTIC);
export const Zod = schemaStory('Zod', ZOD);
export const OpenApi = schemaStory('OpenAPI', OPENAPI);
