// Compiled only, with the packages' own declarations.
import { createClient } from '@formwork/client';
import { fromJsonSchema } from '@formwork/json-schema';
import { FeatureMap, maps } from '@formwork/maps';
import { Fields, fieldsResolver, Form, type WidgetProps } from '@formwork/react';
import { fr } from '@formwork/react/locales/fr';
import { sparql } from '@formwork/sparql';
import { FormProvider, useForm } from 'react-hook-form';

const definition = [{ name: 'nights', type: 'int', required: true }] as const;

const Plain = ({ control, value = '', onChange }: WidgetProps<string>) => (
  <input {...control} value={value} onChange={(event) => onChange(event.target.value)} />
);

export function Page() {
  const form = useForm({ resolver: fieldsResolver(definition) });
  return (
    <>
      <Form
        definition={definition}
        plugins={[maps(), sparql(), fr]}
        widgets={{ string: Plain }}
        source={createClient().source}
        onSubmit={({ nights }) => console.log(nights satisfies number)}
      />
      <Form definition={fromJsonSchema({})} readOnly />
      <FormProvider {...form}>
        <Fields definition={definition} />
      </FormProvider>
      <FeatureMap label="Answers" features={[]} />
    </>
  );
}
