import type { ReactNode } from 'react';
import { useChoices, useFormTools, type WidgetProps } from '../../core.ts';

/** Shows what is picked while the search loads. A record's label is not known yet. */
export function SearchStandIn(props: WidgetProps): ReactNode {
  const { Input } = useFormTools().components;
  const { options, selected } = useChoices(props);
  const { fieldType, options: settings } = props.field;
  const known = fieldType.relation?.(settings) ? [] : options.filter(({ key }) => selected.includes(key));
  return <Input {...props.control} readOnly value={known.map(({ label }) => label).join(', ')} />;
}
