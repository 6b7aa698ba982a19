import type { ValueField } from '@formwork/spec';
import { type ReactNode, type SyntheticEvent, useSyncExternalStore } from 'react';
import { type WidgetProps, useFormTools } from '../../core.ts';
import { asText } from '../values.ts';
import { ExactBox } from './text.tsx';

interface Entry {
  /** What the browser's control holds. Absent while a loaded value that is no date is fixed as text. */
  text?: string;
  offset?: string;
  isUnfinished?: boolean;
}

type Props = WidgetProps<
  string,
  Entry,
  ValueField<{ min?: string; max?: string; isToday?: { min: boolean; max: boolean } } | undefined>
>;

type Kind = 'date' | 'datetime-local' | 'time';

const PARTS = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?)(?:\.\d+)?(Z|[+-][\d:]+)?)?$/;
const TIME_PARTS = /^T?((?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?)(?:\.\d+)?(Z|[+-][\d:]+)?$/;
const neverChanges = () => (): void => {};
const LENGTHS = { date: 10, 'datetime-local': 16, time: 8 };

/** What the browser's control shows of a value. Nothing, for one that it cannot show. */
function split(value: string, kind: Kind): [text?: string, offset?: string] {
  if (kind === 'time') return (TIME_PARTS.exec(value)?.slice(1) ?? []) as [string?, string?];
  const [, day, time = '00:00', offset] = PARTS.exec(value) ?? [];
  return !day || kind === 'date' ? [day] : [`${day}T${time}`, offset];
}

/** Works on the text throughout, so that no time zone can move a day. */
function DateBox({ kind, ...props }: Props & { kind: Kind }): ReactNode {
  const { field, control, value, entry, onChange } = props;
  const { message, components } = useFormTools();
  const { Input, Button } = components;
  const hasToday = Object.values(field.options?.isToday ?? {}).includes(true);
  const knowsToday = useSyncExternalStore(
    neverChanges,
    () => true,
    () => !hasToday,
  );
  const [loaded, loadedOffset] = split(asText(value), kind);
  if (entry ? entry.text === undefined : value !== undefined && value !== '' && !loaded) {
    return <ExactBox {...props} entry={undefined} onChange={(text) => onChange(text, { entry: {} })} />;
  }

  const offset = entry?.offset ?? loadedOffset;
  const text = entry?.text ?? (kind === 'time' ? loaded?.replace(/^(.{5}):00$/, '$1') : loaded) ?? '';
  // A JSON Schema marks a loaded value that has no offset, by how it is spelt. The usual spelling is local time.
  const asLocal = asText(value).replace(/^T/, '').replace(' ', 'T');
  const lacksOffset = field.properties.needsOffset === true && !offset && asLocal !== asText(value);

  // A half-typed date has no value and fires no change event, so keys and blur are watched too.
  function read({ currentTarget: input }: SyntheticEvent<HTMLInputElement>): void {
    const isUnfinished = input.validity.badInput;
    const isSameText = input.value === text || `${input.value}:00` === text;
    if (isSameText && isUnfinished === (entry?.isUnfinished ?? false)) return;
    const seconds = offset !== undefined && input.value.length === 5 ? ':00' : '';
    onChange(input.value ? input.value + seconds + (offset ?? '') : undefined, {
      entry: { text: input.value, offset, isUnfinished },
      problems: isUnfinished ? [{ code: kind === 'time' ? 'not_time' : 'unfinished_date' }] : [],
    });
  }

  // A server's today may be another day.
  const bound = (end: 'min' | 'max'): string | undefined =>
    knowsToday || !field.options?.isToday?.[end] ? field.options?.[end] : undefined;
  const length = LENGTHS[kind];
  return (
    <div className="formwork-line">
      <Input
        className="formwork-date"
        type={kind}
        min={bound('min')?.slice(0, length)}
        // Without a latest date, Chromium waits for a six-digit year.
        max={(bound('max') ?? (kind === 'time' ? undefined : '9999-12-31T23:59'))?.slice(0, length)}
        {...control}
        value={text}
        onChange={read}
        onKeyDown={(event) => event.key === 'Enter' && read(event)}
        onKeyUp={read}
        onBlur={read}
      />
      {offset && <bdi className="formwork-muted">UTC{offset === 'Z' ? '' : offset}</bdi>}
      {lacksOffset && !control.readOnly && (
        <Button
          type="button"
          onClick={({ currentTarget }) => {
            currentTarget.parentElement?.querySelector('input')?.focus();
            onChange(asLocal);
          }}
        >
          {message('use_local_zone')}
        </Button>
      )}
    </div>
  );
}

export const DatePicker = (props: Props): ReactNode => <DateBox {...props} kind="date" />;
export const DateTimePicker = (props: Props): ReactNode => <DateBox {...props} kind="datetime-local" />;
export const TimePicker = (props: Props): ReactNode => <DateBox {...props} kind="time" />;
