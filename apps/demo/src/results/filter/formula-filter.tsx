import type { FormSpec } from '@formwork/spec';
import { printName } from '@formwork/spec/formula';
import { isSecret } from '@formwork/spec/inspect';
import { type ReactNode, useId, useState } from 'react';
import { columnsOf } from '../field-paths.ts';
import { changeAddress, useAddress } from './address.ts';
import { MAX_FORMULA } from './filter.ts';

const MAX_NAMES = 30;

/** Rule rows cannot read a JSON Schema, but the server takes a formula about one. */
export function FormulaFilter({ spec }: { spec: FormSpec }): ReactNode {
  const id = useId();
  const applied = useAddress().get('where');
  const [draft, setDraft] = useState<{ of: string; text: string }>();
  const text = draft?.of === applied ? draft.text : applied;
  const names = columnsOf(spec).flatMap((field) => (isSecret(field) ? [] : printName([field.name])));
  return (
    <form
      className="formula-filter"
      onSubmit={(event) => {
        event.preventDefault();
        setDraft(undefined);
        changeAddress({ where: text.trim(), pages: '' });
      }}
    >
      <label htmlFor={id}>Only answers where</label>
      <input
        id={id}
        className="input"
        maxLength={MAX_FORMULA}
        spellCheck={false}
        autoCapitalize="off"
        aria-describedby={`${id}-help`}
        value={text}
        onChange={(event) => setDraft({ of: applied, text: event.target.value })}
      />
      <button className="button">Apply</button>
      <p id={`${id}-help`} className="muted">
        This form is a JSON Schema, so its conditions are typed and not picked from lists. Write a formula like{' '}
        <code>town = 'Lyon' and age &gt;= 18</code>. Its fields are <code>{names.slice(0, MAX_NAMES).join(', ')}</code>
        {names.length > MAX_NAMES && ' and more'}.
      </p>
    </form>
  );
}
