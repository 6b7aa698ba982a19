import type { Size, ValueField } from '@formwork/spec';
import type { ReactNode } from 'react';
import { useFormTools, type Problem, type WidgetProps, useRows } from '../../core.ts';
import { asText, entriesOf, partId } from '../values.ts';
import { rowHandlers, withIds } from './local-rows.ts';

export interface Pair {
  id: number;
  key: string;
  value: string;
}

const BLANK = { key: '', value: '' };

function problemsOf(pairs: Pair[], labelAt: (index: number) => string): Problem[] {
  const seen = new Set<string>();
  return pairs.flatMap(({ key, value }, index) => {
    const code = key === '' ? value && 'pair_needs_key' : seen.has(key) && 'pair_repeats_key';
    seen.add(key);
    return code ? [{ code, params: { key, row: labelAt(index) }, at: [index], inline: true }] : [];
  });
}

export function Mapping(props: WidgetProps<Record<string, string>, Pair[], ValueField<{ size: Size }>>): ReactNode {
  const { field, label, control, value, entry, issues, onChange } = props;
  const { message, components } = useFormTools();
  const { Input, Rows } = components;
  const { size } = field.options;
  const loaded = entriesOf(value).map(([key, text]) => ({ key, value: asText(text) }));
  const pairs = entry ?? withIds(loaded, BLANK, Math.max(size.min, 1));
  const labelAt = (index: number): string => message('row_label', { label, number: index + 1 });

  function update(next: Pair[]): void {
    // A repeated key is the later row's mistake, so the value, and with it a draft, keeps the first.
    const filled = new Map<string, string>();
    for (const pair of next) if (pair.key !== '' && !filled.has(pair.key)) filled.set(pair.key, pair.value);
    onChange(filled.size > 0 ? Object.fromEntries(filled) : undefined, {
      entry: next,
      problems: problemsOf(next, labelAt),
    });
  }

  function renderRow(pair: Pair, index: number): ReactNode {
    const id = partId(control.id, [index]);
    const issue = issues.find(({ path }) => path[0] === index);
    const isWholeWrong = issues.some(({ inline }) => !inline);
    const box = (part: 'key' | 'value'): ReactNode => (
      <Input
        id={part === 'key' ? id : undefined}
        aria-label={message('part_of', { part: message(part), label: labelAt(index) })}
        aria-invalid={(part === 'key' && (issue !== undefined || isWholeWrong)) || undefined}
        aria-describedby={issue ? `${id}-error` : control['aria-describedby']}
        placeholder={message(part)}
        readOnly={control.readOnly}
        disabled={control.disabled}
        autoComplete="off"
        value={pair[part]}
        onChange={(event) => update(pairs.with(index, { ...pair, [part]: event.target.value }))}
      />
    );
    return (
      <div className="formwork-pair">
        {box('key')}
        {box('value')}
        {issue && (
          <p id={`${id}-error`} className="formwork-error">
            {issue.message}
          </p>
        )}
      </div>
    );
  }

  const { readOnly } = control;
  return (
    <Rows
      {...useRows({ rows: pairs, field, label, size, readOnly, renderRow, ...rowHandlers(pairs, BLANK, update) })}
    />
  );
}
