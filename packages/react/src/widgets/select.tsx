import type { Choice, Translator } from '@formwork/spec';
import type { ReactNode } from 'react';
import { useFormTools } from '../form/context.ts';
import type { WidgetProps } from '../widget.ts';
import { asText } from './as-text.ts';
import { type ChoiceField, choicesFor, offersOne } from './choice-options.ts';

/** Keeps `1` and `"1"` apart, while plain text stays as autofill expects it. */
const keyOf = (value: unknown): string =>
  typeof value === 'string' || value === undefined ? asText(value) : `=${asText(value)}`;

/** Every row of a list shares these, and React skips elements that it has seen. */
const drawn = new WeakMap<Choice[], [locale: string, options: ReactNode]>();

function optionsFor(choices: Choice[], { locale, text }: Translator): ReactNode {
  const known = drawn.get(choices);
  if (known?.[0] === locale) return known[1];
  const options = choices.map(({ value, label }) => (
    <option key={keyOf(value)} value={keyOf(value)}>
      {text(label)}
    </option>
  ));
  drawn.set(choices, [locale, options]);
  return options;
}

export function Select({ field, control, value, onChange }: WidgetProps<unknown, unknown, ChoiceField>): ReactNode {
  const tools = useFormTools();
  const { readOnly, placeholder, ...attributes } = control;
  const choices = choicesFor(field, value);
  return (
    <select
      className="formwork-input"
      {...attributes}
      disabled={readOnly}
      value={keyOf(value)}
      onChange={(event) => onChange(choices[event.target.selectedIndex - 1]?.value)}
    >
      <option value="">{placeholder ?? tools.message('choose')}</option>
      {optionsFor(choices, tools)}
    </select>
  );
}

Select.suits = offersOne;
