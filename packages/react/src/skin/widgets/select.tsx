import type { ReactNode } from 'react';
import { type ChoiceOption, useChoices, useFormTools, type WidgetProps } from '../../core.ts';

/** Every row of a list shares these, and React skips elements that it has seen. */
const drawn = new WeakMap<readonly ChoiceOption[], ReactNode>();

function elementsFor(options: readonly ChoiceOption[]): ReactNode {
  if (!drawn.has(options)) {
    const elements = options.map(({ key, label, disabled }) => (
      <option key={key} value={key} disabled={disabled}>
        {label}
      </option>
    ));
    drawn.set(options, elements);
  }
  return drawn.get(options);
}

export function Select(props: WidgetProps): ReactNode {
  const { message } = useFormTools();
  const { readOnly, placeholder, ...attributes } = props.control;
  const { options, selected, select, otherBox } = useChoices(props);
  return (
    <>
      <select
        className="formwork-input"
        {...attributes}
        disabled={readOnly}
        value={selected[0] ?? ''}
        onChange={(event) => select(event.target.value)}
      >
        <option value="">{placeholder ?? message('choose')}</option>
        {elementsFor(options)}
      </select>
      {otherBox}
    </>
  );
}
