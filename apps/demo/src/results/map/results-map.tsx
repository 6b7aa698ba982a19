import type { RecordQuery } from '@formwork/client';
import { FeatureMap } from '@formwork/maps/react-leaflet';
import type { FormSpec, ValueField } from '@formwork/spec';
import { isSecret } from '@formwork/spec/inspect';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useMemo, useState } from 'react';
import type { FormView } from '../../definitions.ts';
import { Boundary, TILES } from '../../map/layers.ts';
import { Empty } from '../../page/status.tsx';
import { serverQuery } from '../../session/queries.ts';
import type { ValuePath } from '../field-paths.ts';
import { changeAddress, useAddress } from '../filter/address.ts';
import { WhenFiltered } from '../filter/when-filtered.tsx';
import { answers, NoAnswers } from '../no-answers.tsx';
import { colourBy, colourFieldsOf } from './colouring.ts';
import { loadFeatures } from './load-features.ts';
import { RecordPopup } from './record-popup.tsx';

/** The field that the server takes as a record's geometry. */
export function shapeFieldOf({ root }: FormSpec): ValueField | undefined {
  const singles = Array.from(root.scope.members.values(), (field) => (field.kind === 'list' ? field.item : field));
  return singles
    .filter((field) => field.kind === 'value')
    .find((field) => (field.fieldType.geometry ?? field.fieldType.toGeometry !== undefined) && !isSecret(field));
}

function ColourChoice({ fields, chosen }: { fields: ValuePath[]; chosen: ValuePath | undefined }): ReactNode {
  const asked = useAddress().get('colour');
  return (
    <>
      {fields.length > 0 && (
        <label className="labelled">
          <span className="muted">Colour by</span>
          <select
            className="input"
            value={chosen?.name ?? ''}
            onChange={({ target }) => changeAddress({ colour: target.value })}
          >
            <option value="">Nothing</option>
            {fields.map(({ name, title }) => (
              <option key={name} value={name}>
                {title}
              </option>
            ))}
          </select>
        </label>
      )}
      {asked && !chosen && (
        <p role="alert" className="note" data-tone="warn">
          The map cannot be coloured by “{asked.slice(0, 40)}”, which is not one of this form’s single choices.
        </p>
      )}
    </>
  );
}

function Shapes({ field, ...view }: FormView & { field: ValueField }): ReactNode {
  const { model, spec } = view;
  const { filter, get } = useAddress();
  const [bbox, setBbox] = useState<RecordQuery['bbox']>();
  const shapes = useQuery({
    ...serverQuery(['shapes', model, filter, bbox], (client, signal) =>
      loadFeatures(client, model, { ...filter, bbox, signal }),
    ),
    placeholderData: keepPreviousData,
  });
  // Only when there are too many for one map does it load what is in view.
  const followsView = bbox !== undefined || shapes.data?.hasMore;
  const colourFields = useMemo(() => colourFieldsOf(spec), [spec]);
  const colourField = colourFields.find(({ name }) => name === get('colour'));
  const loaded = shapes.data?.features;
  const coloured = useMemo(() => loaded && colourField && colourBy(colourField, loaded), [loaded, colourField]);

  return (
    <WhenFiltered query={shapes}>
      {({ features, hasMore }) =>
        features.length === 0 && !bbox ? (
          <NoAnswers model={model} />
        ) : (
          <div className="stack results-map">
            <div className="row">
              <output className="muted grow">
                {hasMore
                  ? `The newest ${answers(features.length)} here. Zoom in to see the others.`
                  : `${answers(features.filter(({ geometry }) => geometry).length)} ${bbox ? 'here' : 'on the map'}. Click one to see it.`}
              </output>
              <ColourChoice fields={colourFields} chosen={colourField} />
            </div>
            <FeatureMap
              label="Map of the answers"
              features={features}
              {...coloured}
              gps={field.properties.gps !== false && field.properties.gps !== 'false'}
              tiles={TILES}
              onMove={followsView ? setBbox : undefined}
              renderPopup={(id) => <RecordPopup key={id} {...view} id={id} shapeName={field.name} />}
            >
              <Boundary field={field} />
            </FeatureMap>
          </div>
        )
      }
    </WhenFiltered>
  );
}

export function ResultsMap(view: FormView): ReactNode {
  const { filterKey } = useAddress();
  const field = shapeFieldOf(view.spec);
  // Another filter starts afresh, so that the map goes to where its answers are.
  return field ? <Shapes key={filterKey} {...view} field={field} /> : <Empty>This form has no shapes to map.</Empty>;
}
