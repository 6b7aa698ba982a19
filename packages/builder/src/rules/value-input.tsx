import type { Choice, Translator } from '@formwork/spec';
import type { ReactElement } from 'react';
import type { InputKind, Row } from './rows.ts';

interface ValueInputProps {
  input: InputKind;
  choices: readonly Choice[];
  entry: Row['entry'];
  translator: Translator;
  describedBy: string | undefined;
  onChange(this: void, entry: Row['entry']): void;
}

export function ValueInput({
  input,
  choices,
  entry,
  translator,
  describedBy,
  onChange,
}: ValueInputProps): ReactElement {
  const { message, text } = translator;
  const named = { 'aria-label': message('rules_value'), 'aria-describedby': describedBy };
  if (input !== 'choice' && input !== 'several') {
    return (
      <input
        {...named}
        className="formwork-input"
        type={input === 'datetime' ? 'datetime-local' : input}
        step={input === 'number' ? 'any' : undefined}
        placeholder={message('rules_value')}
        value={typeof entry === 'string' ? entry : ''}
        onChange={({ target }) => onChange(target.value)}
      />
    );
  }

  const picked = typeof entry === 'string' ? [] : entry;
  // A value that is no longer a choice is still shown, so that it is not lost.
  const strays = picked.filter((value) => !choices.some((choice) => choice.value === value));
  const options = [
    ...choices,
    ...strays.map((value) => ({ value, label: message('rules_stray', { value: String(value) }) })),
  ];
  if (input === 'several') {
    return (
      <fieldset {...named} className="formwork-rule-choices">
        {options.map(({ value, label }) => (
          <label key={JSON.stringify(value)}>
            <input
              type="checkbox"
              className="formwork-check"
              checked={picked.includes(value)}
              onChange={({ target }) =>
                onChange(target.checked ? [...picked, value] : picked.filter((one) => one !== value))
              }
            />
            {text(label)}
          </label>
        ))}
      </fieldset>
    );
  }
  const index = options.findIndex(({ value }) => value === picked[0]);
  return (
    <select
      {...named}
      className="formwork-input"
      value={index}
      onChange={({ target }) =>
        onChange(options.filter((_, at) => at === Number(target.value)).map(({ value }) => value))
      }
    >
      {index < 0 && <option value={-1}>{message('rules_choose')}</option>}
      {options.map(({ value, label }, at) => (
        <option key={JSON.stringify(value)} value={at}>
          {text(label)}
        </option>
      ))}
    </select>
  );
}
