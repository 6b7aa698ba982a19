import type { RecordQuery } from '@formwork/client';
import { FeatureMap, type MapFeature } from '@formwork/maps';
import type { FormSpec, ValueField } from '@formwork/spec';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { formPath } from '../addresses.ts';
import type { FormView } from '../definitions.ts';
import { isPassword } from '../fill-in/passwords.ts';
import { Empty, WhenLoaded } from '../page/status.tsx';
import { useLoaded } from '../page/use-loaded.ts';
import { answers, NoAnswers } from './no-answers.tsx';

const MAX_SHAPES = 1000;

/** The field that the server takes as a record's geometry. */
export function shapeFieldOf({ root }: FormSpec): ValueField | undefined {
  const singles = Array.from(root.scope.members.values(), (field) => (field.kind === 'list' ? field.item : field));
  return singles
    .filter((field) => field.kind === 'value')
    .find((field) => (field.fieldType.geometry ?? field.fieldType.toGeometry !== undefined) && !isPassword(field));
}

export function ResultsMap({ model, spec }: FormView): ReactNode {
  const [, navigate] = useLocation();
  const [bbox, setBbox] = useState<RecordQuery['bbox']>();
  const shapes = useLoaded(String(bbox), async (client, signal) => {
    const response = await client.exportRecords(model, 'geojson', { bbox, order: 'desc', limit: MAX_SHAPES, signal });
    return (await response.json()) as { features: MapFeature[]; next?: string };
  });
  const field = shapeFieldOf(spec);
  if (!field) return <Empty>This form has no shapes to map.</Empty>;

  return (
    <WhenLoaded loaded={shapes}>
      {({ features, next }) =>
        features.length === 0 && !bbox ? (
          <NoAnswers model={model} />
        ) : (
          <div className="stack results-map">
            <FeatureMap
              label="Map of the answers"
              features={features}
              gps={field.properties.gps !== false && field.properties.gps !== 'false'}
              onMove={setBbox}
              onSelect={(id) => navigate(formPath(model, 'records', id))}
            />
            <output className="muted">
              {next
                ? `The newest ${answers(features.length)} here. Zoom in to see the others.`
                : `${answers(features.filter(({ geometry }) => geometry).length)} here. Click one to open it.`}
            </output>
          </div>
        )
      }
    </WhenLoaded>
  );
}
