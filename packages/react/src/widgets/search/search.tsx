import type { ValueField } from '@formwork/spec';
import type { ReactNode } from 'react';
import { useFormTools } from '../../form/context.ts';
import { onDemand } from '../../on-demand/on-demand.tsx';
import type { WidgetProps } from '../../widget.ts';
import { type ChoiceField, optionsOf, valuesOf } from '../choice-options.ts';

export type SearchProps = WidgetProps<unknown, unknown, ChoiceField>;

function StandIn({ field, control, value }: SearchProps): ReactNode {
  const { text } = useFormTools();
  const picked = valuesOf(value);
  const known = optionsOf(field).choices?.filter((choice) => picked.includes(choice.value)) ?? [];
  return (
    <input className="formwork-input" {...control} readOnly value={known.map(({ label }) => text(label)).join(', ')} />
  );
}

/** A list to search, for many choices and for records. */
export const Search = Object.assign(
  onDemand('combobox', (module) => module.Combobox, StandIn),
  {
    suits: (field: ValueField): boolean => Boolean(optionsOf(field).choices ?? optionsOf(field).model),
  },
);
