import type { ValueField } from '@formwork/spec';
import type { ReactNode, SyntheticEvent } from 'react';
import { type WidgetProps, useFormTools } from '../../core.ts';
import { asText } from '../values.ts';
import { ExactBox } from './text.tsx';

interface Entry {
  /** What the browser's control holds. Absent while a loaded value that is no date is mended as text. */
  text?: string;
  offset?: string;
  isUnfinished?: boolean;
}

type Props = WidgetProps<string, Entry, ValueField<{ min?: string; max?: string } | undefined>>;

const PARTS = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?)(?:\.\d+)?(Z|[+-][\d:]+)?)?$/;

/** Works on the text throughout, so that no time zone can move a day. */
function DateBox({ hasTime, ...props }: Props & { hasTime: boolean }): ReactNode {
  const { field, control, value, entry, onChange } = props;
  const { Input } = useFormTools().components;
  const [, day, time = '00:00', loadedOffset] = PARTS.exec(asText(value)) ?? [];
  if (entry ? entry.text === undefined : value !== undefined && value !== '' && !day) {
    return <ExactBox {...props} entry={undefined} onChange={(text) => onChange(text, { entry: {} })} />;
  }

  const offset = hasTime ? (entry?.offset ?? loadedOffset) : undefined;
  const text = entry?.text ?? (day ? (hasTime ? `${day}T${time}` : day) : '');

  // A half-typed date has no value and fires no change event, so keys and blur are watched too.
  function read({ currentTarget: input }: SyntheticEvent<HTMLInputElement>): void {
    const isUnfinished = input.validity.badInput;
    const isSameText = input.value === text || `${input.value}:00` === text;
    if (isSameText && isUnfinished === (entry?.isUnfinished ?? false)) return;
    onChange(input.value ? input.value + (offset ?? '') : undefined, {
      entry: { text: input.value, offset, isUnfinished },
      problems: isUnfinished ? [{ code: 'unfinished_date' }] : [],
    });
  }

  const length = hasTime ? 16 : 10;
  return (
    <div className="formwork-line">
      <Input
        className="formwork-date"
        type={hasTime ? 'datetime-local' : 'date'}
        min={field.options?.min?.slice(0, length)}
        // Without a latest date, Chromium waits for a six-digit year.
        max={(field.options?.max ?? '9999-12-31T23:59').slice(0, length)}
        {...control}
        value={text}
        onChange={read}
        onKeyDown={(event) => event.key === 'Enter' && read(event)}
        onKeyUp={read}
        onBlur={read}
      />
      {offset && <bdi className="formwork-muted">UTC{offset === 'Z' ? '' : offset}</bdi>}
    </div>
  );
}

export const DatePicker = (props: Props): ReactNode => <DateBox {...props} hasTime={false} />;
export const DateTimePicker = (props: Props): ReactNode => <DateBox {...props} hasTime />;
