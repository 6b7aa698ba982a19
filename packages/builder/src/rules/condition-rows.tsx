import { Fragment, type ReactElement, useLayoutEffect, useRef } from 'react';
import { ConditionRow } from './condition-row.tsx';
import type { Rows } from './rows.ts';
import type { RuleScope } from './rule-scope.ts';

interface ConditionRowsProps {
  scope: RuleScope;
  value: Rows;
  onChange(this: void, value: Rows): void;
}

export function ConditionRows({ scope, value, onChange }: ConditionRowsProps): ReactElement {
  const { message } = scope.translator;
  const { joiner, rows } = value;
  const root = useRef<HTMLDivElement>(null);
  /** The row that gets the focus once it is drawn. Past the last one, the Add button does. */
  const nextFocus = useRef<number>(undefined);

  useLayoutEffect(() => {
    if (nextFocus.current === undefined) return;
    const row = root.current?.querySelectorAll('.formwork-rule-row')[nextFocus.current];
    (row?.querySelector('select') ?? root.current?.querySelector<HTMLElement>('[data-action=add]'))?.focus();
    nextFocus.current = undefined;
  });

  function add(): void {
    nextFocus.current = rows.length;
    onChange({ joiner, rows: [...rows, { key: Math.max(-1, ...rows.map(({ key }) => key)) + 1, entry: '' }] });
  }

  return (
    <div ref={root} className="formwork-rule-rows">
      {rows.length > 1 && (
        <select
          className="formwork-input formwork-rule-joiner"
          aria-label={message('rules_joiner')}
          value={joiner}
          onChange={({ target }) => onChange({ joiner: target.value === 'or' ? 'or' : 'and', rows })}
        >
          <option value="and">{message('rules_all')}</option>
          <option value="or">{message('rules_any')}</option>
        </select>
      )}
      {rows.map((row, index) => (
        <Fragment key={row.key}>
          {index > 0 && <p className="formwork-rule-note">{message(`rules_${joiner}`)}</p>}
          <ConditionRow
            scope={scope}
            row={row}
            number={index + 1}
            onChange={(next) => onChange({ joiner, rows: rows.with(index, next) })}
            onRemove={() => {
              nextFocus.current = index;
              onChange({ joiner, rows: rows.toSpliced(index, 1) });
            }}
          />
        </Fragment>
      ))}
      <button type="button" className="formwork-button" data-action="add" data-quiet onClick={add}>
        {message('rules_add')}
      </button>
    </div>
  );
}
