import { type ReactElement, useId } from 'react';
import { type Operator, operatorsFor } from './operators.ts';
import { inputFor, printRow, type Row } from './rows.ts';
import type { RuleScope } from './rule-scope.ts';
import type { Subject } from './subjects.ts';
import { ValueInput } from './value-input.tsx';

interface ConditionRowProps {
  scope: RuleScope;
  row: Row;
  number: number;
  onChange(this: void, row: Row): void;
  onRemove(this: void): void;
}

export function ConditionRow({ scope, row, number, onChange, onRemove }: ConditionRowProps): ReactElement {
  const { subjects, translator } = scope;
  const { message } = translator;
  const noteId = useId();
  const subject = subjects.find(({ name }) => name === row.subject);
  const offered = subjects.filter(
    (one) => one === subject || !(one.isOwn || one.isColumn || one.node.value.kind === 'object'),
  );
  const { kind = 'other', choices = [] } = subject?.traits() ?? {};
  const input = inputFor(row.operator, kind);
  const isUnfinished = !!subject && printRow(row, subject) === undefined;

  function update(next: Row, about = subject): void {
    onChange({ ...next, source: printRow(next, about) ?? row.source });
  }

  /** What was entered stays for as long as the input can show it. */
  function change(to: Subject | undefined, operator: Operator | undefined): void {
    const nextInput = inputFor(operator, to?.traits().kind ?? 'other');
    const areChoices = [input, nextInput].every((one) => one === 'choice' || one === 'several');
    const keepsEntry = areChoices
      ? to === subject && (nextInput === 'several' || row.entry.length === 1)
      : input === nextInput;
    update({ ...row, subject: to?.name, operator, entry: keepsEntry ? row.entry : '' }, to);
  }

  function changeSubject(name: string): void {
    const to = subjects.find((one) => one.name === name);
    const operators = operatorsFor(to?.traits().kind ?? 'other');
    // "Is answered" suits every field, but is seldom what is wanted of the next one.
    change(to, to?.traits().kind === kind ? (row.operator ?? operators[0]) : operators[0]);
  }

  const uses = new Map<string, number>();
  for (const { label } of offered) uses.set(label, (uses.get(label) ?? 0) + 1);
  return (
    <fieldset className="formwork-rule-row" aria-label={message('rules_condition', { number })}>
      <div>
        <select
          className="formwork-input"
          aria-label={message('rules_field')}
          value={subject?.name ?? ''}
          onChange={({ target }) => changeSubject(target.value)}
        >
          {!subject && (
            <option value="">{message(offered.length > 0 ? 'rules_choose_field' : 'rules_no_fields')}</option>
          )}
          {offered.map(({ name, label }) => (
            <option key={name} value={name}>
              {uses.get(label) === 1 ? label : `${label} (${name})`}
            </option>
          ))}
        </select>
        {subject && (
          <select
            className="formwork-input"
            aria-label={message('rules_test')}
            value={row.operator?.id}
            onChange={({ target }) =>
              change(
                subject,
                operatorsFor(kind).find(({ id }) => id === target.value),
              )
            }
          >
            {operatorsFor(kind).map(({ id }) => (
              <option key={id} value={id}>
                {message(`rules_${id}`)}
              </option>
            ))}
          </select>
        )}
        {subject && input && (
          <ValueInput
            input={input}
            choices={choices}
            entry={row.entry}
            translator={translator}
            describedBy={isUnfinished ? noteId : undefined}
            onChange={(entry) => update({ ...row, entry })}
          />
        )}
        {isUnfinished && (
          <p id={noteId} className="formwork-rule-note">
            {message(row.source ? 'rules_unfinished_change' : 'rules_unfinished')}
          </p>
        )}
      </div>
      <button
        type="button"
        className="formwork-icon"
        data-action="remove"
        aria-label={message('rules_remove', { number })}
        onClick={onRemove}
      >
        ×
      </button>
    </fieldset>
  );
}
