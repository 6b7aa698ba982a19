// How each type's value reads in a document.
import type { ValueField } from '@formwork/spec';
import { isPassword } from '@formwork/spec/internal';
import type { ReactNode } from 'react';
import { type FormContextValue, useFormTools } from '../form/context.ts';
import { isPlain, own } from '../state/data.ts';
import { asText } from '../widgets/as-text.ts';
import { optionsOf, valuesOf } from '../widgets/choice-options.ts';
import { Failure } from '../widgets/failure.tsx';
import { useLabels } from '../widgets/search/use-labels.ts';

interface Props {
  field: ValueField;
  value: unknown;
}

const Plain = ({ value }: Props): ReactNode => <bdi>{asText(value)}</bdi>;
const Secret = (): ReactNode => '••••••••';
const Code = ({ value }: Props): ReactNode => (
  <pre dir="ltr">{typeof value === 'string' ? value : JSON.stringify(value, null, 2)}</pre>
);

function YesOrNo(props: Props): ReactNode {
  const { message } = useFormTools();
  return typeof props.value === 'boolean' ? message(props.value ? 'yes' : 'no') : <Plain {...props} />;
}

function Amount(props: Props): ReactNode {
  const { field, value } = props;
  const { locale } = useFormTools();
  // The last digits of a computed value are noise: 0.1 × 3 is 0.30000000000000004.
  const maximumSignificantDigits = field.logic?.compute ? 15 : 17;
  return typeof value === 'number' ? (
    value.toLocaleString(locale, { maximumSignificantDigits, useGrouping: 'min2' })
  ) : (
    <Plain {...props} />
  );
}

/** The clock is read as UTC and shown as UTC, so that no time zone can move it. */
function Moment(props: Props): ReactNode {
  const { locale } = useFormTools();
  const text = asText(props.value);
  const [, day, time, seconds = '', offset] = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d)(:\d\d)?[\d.]*(.*))?$/.exec(text) ?? [];
  const instant = new Date(`${day}T${time ?? '00:00'}${seconds}Z`);
  if (Number.isNaN(instant.getTime())) return <Plain {...props} />;
  const timeStyle = time && props.field.type !== 'date' ? (/[1-9]/.test(seconds) ? 'medium' : 'short') : undefined;
  return (
    // A server's Intl may space a time differently from the browser's.
    <time dateTime={text} suppressHydrationWarning>
      {instant.toLocaleString(locale, { dateStyle: 'long', timeStyle, timeZone: 'UTC' }) +
        (offset ? ` UTC${offset.replace('Z', '')}` : '')}
    </time>
  );
}

function Link(props: Props): ReactNode {
  const text = asText(props.value);
  if (!/^https?:\/\//i.test(text)) return <Plain {...props} />;
  return (
    <a href={text} dir="ltr" target="_blank" rel="noreferrer nofollow">
      {text}
    </a>
  );
}

function Picked({ field, value }: Props): ReactNode {
  const { message } = useFormTools();
  const picked = valuesOf(value);
  const { labelOf, retry } = useLabels(optionsOf(field), picked);
  return (
    <>
      {picked.length === 1 ? (
        labelOf(picked[0])
      ) : (
        <ul>
          {picked.map((one) => (
            <li key={JSON.stringify(one)}>{labelOf(one)}</li>
          ))}
        </ul>
      )}
      {retry && <Failure text={message('load_failed')} onRetry={retry} />}
    </>
  );
}

function Pairs({ pairs }: { pairs: [string, unknown][] }): ReactNode {
  return (
    <dl>
      {pairs.map(([key, value]) => (
        <div key={key}>
          <dt>{key}</dt>
          <dd>
            <bdi>{asText(value)}</bdi>
          </dd>
        </div>
      ))}
    </dl>
  );
}

const Mapping = (props: Props): ReactNode =>
  isPlain(props.value) ? <Pairs pairs={Object.entries(props.value)} /> : <Plain {...props} />;

function Triple({ value }: Props): ReactNode {
  const { message } = useFormTools();
  return (
    <Pairs
      pairs={['subject', 'predicate', 'object'].map((part) => [
        message(part),
        asText(own(value, part.charAt(0))) || message('any'),
      ])}
    />
  );
}

const TYPES: [(props: Props) => ReactNode, string][] = [
  [Plain, 'string text email filepath regex'],
  [Link, 'url uri'],
  [Amount, 'number decimal int range'],
  [YesOrNo, 'boolean'],
  [Moment, 'date datetime'],
  [Picked, 'enum choices oneof anyof'],
  [Code, 'json list sparql-query'],
  [Mapping, 'mapping'],
  [Triple, 'triple-pattern'],
];
const VIEWS = new Map(TYPES.flatMap(([view, types]) => types.split(' ').map((type) => [type, view])));

/** Shapes, and a host's own types, have none: their widgets show them. */
export function viewOf(field: ValueField, { widgets }: FormContextValue): ((value: unknown) => ReactNode) | undefined {
  const View = isPassword(field) ? Secret : (VIEWS.get(field.type) ?? (widgets[field.type] ? undefined : Plain));
  return View && ((value) => <View field={field} value={value} />);
}
