import { Field, Form } from '@formwork/react';
import type { Outline, OutlineField } from '@formwork/spec/inspect';
import { memo, type ReactNode, useMemo } from 'react';
import { cardsIn } from '../state/cards.ts';
import { useTools } from '../state/context.ts';
import { Badges } from './badges.tsx';
import { Card } from './card.tsx';
import { CardTitle } from './card-title.tsx';
import { drawable, nameAt } from './drawable.ts';
import { CARD_PARTS } from './parts.tsx';

/** An edit reads and draws this many fields again, and not the whole form. */
const CHUNK_SIZE = 25;

interface ListProps {
  fields: readonly OutlineField[];
  style: Outline['style'];
  /** Which step each field is, where these are a paged form's own fields. */
  steps?: readonly number[];
}

const isSameField = (a: OutlineField, b: OutlineField | undefined): boolean =>
  a.properties === b?.properties && a.markdown === b.markdown && a.fieldType === b.fieldType;

const isSameChunk = (a: ListProps, b: ListProps): boolean =>
  a.style === b.style &&
  a.steps?.join() === b.steps?.join() &&
  a.fields.length === b.fields.length &&
  a.fields[0]?.path.join() === b.fields[0]?.path.join() &&
  a.fields.every((field, index) => isSameField(field, b.fields[index]));

const Chunk = memo(function Chunk({ fields, style, steps }: ListProps) {
  const { plugins, translator, source } = useTools();
  const spec = useMemo(() => drawable(fields, style, plugins), [fields, style, plugins]);
  const form = (
    <Form definition={spec} plugins={plugins} locale={translator.locale} source={source} components={CARD_PARTS}>
      {fields.map((field, index) => {
        const step = field.kind === 'group' ? steps?.[index] : undefined;
        return (
          <Card key={index} field={field} isStep={step !== undefined}>
            {spec.root.scope.fields.some(({ name }) => name === nameAt(index)) ? (
              <>
                <Field name={nameAt(index)} />
                <Badges field={field} />
              </>
            ) : (
              <div data-field-type={field.fieldType?.name ?? String(field.properties.type)}>
                <CardTitle field={field} step={step} />
                <Badges field={field} />
                {field.fieldsPath && <CardList fields={cardsIn(field)} style={style} />}
              </div>
            )}
          </Card>
        );
      })}
    </Form>
  );
  // A block of its own is laid out and painted apart from the others, but cannot share a line with them.
  const isBlock = fields.length === CHUNK_SIZE && [fields[0], fields.at(-1)].every((field) => !field?.properties.width);
  return (
    <div className="formwork-builder-chunk" data-block={isBlock ? '' : undefined}>
      {form}
    </div>
  );
}, isSameChunk);

export function CardList({ fields, style, steps }: ListProps): ReactNode {
  const { say } = useTools();
  const starts = Array.from({ length: Math.ceil(fields.length / CHUNK_SIZE) }, (_, chunk) => chunk * CHUNK_SIZE);
  return (
    <div className="formwork-builder-list">
      {starts.map((start) => (
        <Chunk
          key={start}
          fields={fields.slice(start, start + CHUNK_SIZE)}
          steps={steps?.slice(start, start + CHUNK_SIZE)}
          style={style}
        />
      ))}
      {fields.length === 0 && <p className="formwork-builder-empty">{say('empty_container')}</p>}
    </div>
  );
}
