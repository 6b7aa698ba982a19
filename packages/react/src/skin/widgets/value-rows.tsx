import type { Size, ValueField } from '@formwork/spec';
import type { ReactNode } from 'react';
import { useFormTools, type WidgetProps, useRows } from '../../core.ts';
import { asText, listOf } from '../values.ts';
import { parseOrKeep } from './json.tsx';
import { rowHandlers, withIds } from './local-rows.ts';

export interface ValueRow {
  id: number;
  text: string;
  value: unknown;
}

type Props = WidgetProps<unknown[], ValueRow[], ValueField<{ size: Size }>>;

const BLANK = { text: '', value: undefined };

function ValueRows({
  read,
  write,
  ...props
}: Props & { read: (text: string) => unknown; write: (value: unknown) => string }): ReactNode {
  const { field, label, control, value, entry, onChange } = props;
  const { message, components } = useFormTools();
  const { Input, Rows } = components;
  const { size } = field.options;
  const loaded = listOf(value);
  const rows =
    entry ??
    withIds(
      loaded.map((item) => ({ text: write(item), value: item })),
      BLANK,
      size.min,
    );

  function update(next: ValueRow[]): void {
    const values = next.filter((row) => row.value !== undefined).map((row) => row.value);
    onChange(values.length > 0 ? values : undefined, { entry: next });
  }

  const renderRow = (row: ValueRow, index: number): ReactNode => (
    <Input
      {...control}
      id={index === 0 ? control.id : undefined}
      aria-label={message('row_label', { label, number: index + 1 })}
      value={row.text}
      onChange={({ target: { value: text } }) =>
        update(rows.with(index, { ...row, text, value: text ? read(text) : undefined }))
      }
    />
  );
  const { readOnly } = control;
  return <Rows {...useRows({ rows, field, label, size, readOnly, renderRow, ...rowHandlers(rows, BLANK, update) })} />;
}

/** Text is quoted only where it would otherwise read as something else. */
const writeLoosely = (value: unknown): string =>
  typeof value === 'string' && /^.+$/.test(value) && parseOrKeep(value) === value ? value : JSON.stringify(value);

/** A list without an `item`: each row is JSON if it reads as JSON, and text if it does not. */
export const AnyList = (props: Props): ReactNode => <ValueRows {...props} read={parseOrKeep} write={writeLoosely} />;

/** Ids typed by hand, for a form that has no source to search. */
export const IdList = (props: Props): ReactNode => <ValueRows {...props} read={asText} write={asText} />;
