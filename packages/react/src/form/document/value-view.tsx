// A value in a document, as its type's traits describe it: plain HTML, with no look of its own.
import { type ValueField, valueToText } from '@formwork/spec';
import { isPassword, valueToEntries } from '@formwork/spec/internal';
import type { ReactNode } from 'react';
import { offerOf, valuesOf } from '../../hooks/choice-options.ts';
import { useFormTools } from '../../hooks/context.ts';
import { useLabels } from '../../hooks/use-labels.ts';
import { Failure } from '../notices/failure.tsx';

interface Props {
  field: ValueField;
  value: unknown;
}

function Picked({ field, value }: Props): ReactNode {
  const { message } = useFormTools();
  const picked = valuesOf(value);
  const { labelOf, retry } = useLabels(offerOf(field), picked);
  const items = picked.map((one) => <li key={JSON.stringify(one)}>{labelOf(one)}</li>);
  return (
    <>
      {picked.length === 1 ? labelOf(picked[0]) : <ul>{items}</ul>}
      {retry && <Failure text={message('load_failed')} onRetry={retry} />}
    </>
  );
}

function Entries({ entries }: { entries: [label: string, text: string][] }): ReactNode {
  return (
    <dl>
      {entries.map(([label, text]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>
            <bdi>{text}</bdi>
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function ValueView({ field, value }: Props): ReactNode {
  const tools = useFormTools();
  const text = valueToText(field, value, tools);
  if (isPassword(field)) return text;
  const entries = valueToEntries(field, value, tools);
  if (entries) return <Entries entries={entries} />;

  const { display } = field.fieldType;
  const { choices, model } = offerOf(field);
  if (model || (choices.length > 0 && !('toText' in field.fieldType))) return <Picked field={field} value={value} />;
  if (display === 'code') return <pre dir="ltr">{text}</pre>;
  if (display === 'time' && typeof value === 'string' && text !== value) {
    return (
      // A server's Intl may space a time differently from the browser's.
      <time dateTime={value} suppressHydrationWarning>
        {text}
      </time>
    );
  }
  if (display !== 'link' || !/^https?:\/\//i.test(text)) return <bdi>{text}</bdi>;
  return (
    <a href={text} dir="ltr" target="_blank" rel="noreferrer nofollow">
      {text}
    </a>
  );
}
