import type { ValueField } from '@formwork/spec';
import { type MouseEvent, type ReactNode } from 'react';
import { useFormTools } from '../form/context.ts';
import type { WidgetProps } from '../widget.ts';
import { type ChoiceField, choicesFor, offersOne, optionsOf, valuesOf } from './choice-options.ts';

type Props = WidgetProps<unknown, unknown, ChoiceField>;

function Options({
  type,
  onPick,
  ...props
}: Props & { type: 'radio' | 'checkbox'; onPick: (value: unknown) => void }): ReactNode {
  const { field, control, value } = props;
  const { text } = useFormTools();
  const picked = valuesOf(value);
  return choicesFor(field, value).map((choice, index) => (
    <label key={JSON.stringify(choice.value)} className="formwork-option">
      <input
        className="formwork-check"
        type={type}
        id={index === 0 ? control.id : undefined}
        // Unique on the page, and unchanged when its row moves.
        name={control.id}
        value={String(choice.value)}
        aria-describedby={control['aria-invalid'] && control['aria-describedby']}
        aria-invalid={control['aria-invalid']}
        required={type === 'radio' && control['aria-required']}
        aria-disabled={control.readOnly || undefined}
        checked={picked.includes(choice.value)}
        onChange={() => control.readOnly || onPick(choice.value)}
      />
      {text(choice.label)}
    </label>
  ));
}

export function Radios(props: Props): ReactNode {
  const { label, control, value, clearable, onChange } = props;
  const { message } = useFormTools();
  function clear({ currentTarget }: MouseEvent<HTMLElement>): void {
    currentTarget.parentElement?.querySelector('input')?.focus();
    onChange(undefined);
  }
  return (
    <div className="formwork-options">
      <Options {...props} type="radio" onPick={onChange} />
      {clearable && !control.readOnly && value !== undefined && (
        <button type="button" className="formwork-button" data-quiet onClick={clear}>
          {message('clear')}
          <span className="formwork-unseen"> {label}</span>
        </button>
      )}
    </div>
  );
}

Radios.layout = 'group' as const;
Radios.suits = offersOne;

export function Checkboxes(props: Props): ReactNode {
  const { field, value, onChange } = props;
  function toggle(toggled: unknown): void {
    const picked = valuesOf(value);
    const next = choicesFor(field, value)
      .map((choice) => choice.value)
      .filter((candidate) => picked.includes(candidate) !== (candidate === toggled));
    onChange(next.length > 0 ? next : undefined);
  }
  return (
    <div className="formwork-options">
      <Options {...props} type="checkbox" onPick={toggle} />
    </div>
  );
}

Checkboxes.layout = 'group' as const;
Checkboxes.suits = (field: ValueField): boolean => Boolean(optionsOf(field).choices?.length) && !offersOne(field);
