// Compiled only, with the packages' own declarations.
import { createClient } from '@formwork/client';
import { fromJsonSchema } from '@formwork/json-schema';
import { FeatureMap, maps } from '@formwork/maps';
import * as withLayers from '@formwork/maps/react-leaflet';
import { Fields, fieldsResolver, Form, type WidgetProps } from '@formwork/react';
import { fr } from '@formwork/react/locales/fr';
import { sparql } from '@formwork/sparql';
import { FormProvider, useForm } from 'react-hook-form';
import { WMSTileLayer } from 'react-leaflet';

const definition = [{ name: 'nights', type: 'int', required: true }] as const;

const Plain = ({ control, value = '', onChange }: WidgetProps<string>) => (
  <input {...control} value={value} onChange={(event) => onChange(event.target.value)} />
);

const Layers = ({ field }: withLayers.LayersProps) => <WMSTileLayer url="/wms" layers={field.name} />;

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
      <Form definition={definition} plugins={[withLayers.maps({ layers: Layers })]} />
      <withLayers.FeatureMap label="Answers" features={[]}>
        <WMSTileLayer url="/wms" layers="parcels" />
      </withLayers.FeatureMap>
    </>
  );
}
