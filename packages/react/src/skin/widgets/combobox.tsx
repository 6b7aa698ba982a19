import type { ReactNode } from 'react';
import { useFormTools, type WidgetProps } from '../../core.ts';
import { useSearchList } from '../../search-list.ts';

/** A list to search, for many choices and for records. */
export function Combobox(props: WidgetProps): ReactNode {
  const { message, components } = useFormTools();
  const { Button } = components;
  const search = useSearchList(props);
  const { open, chips, clearProps } = search;
  return (
    <>
      <div className="formwork-line formwork-search">
        <input className="formwork-input" {...search.inputProps} />
        {clearProps && (
          <Button {...clearProps} variant={undefined}>
            {message('clear')}
          </Button>
        )}
        <div className="formwork-popup" hidden={!open} {...search.popupProps}>
          <ul {...search.listProps}>
            {search.items.map(({ key, label, itemProps }) => (
              <li key={key} {...itemProps}>
                {label}
              </li>
            ))}
          </ul>
          {(open && search.listNotice) || <output>{open && search.note}</output>}
        </div>
      </div>
      {chips.length > 0 && (
        <ul className="formwork-chips">
          {chips.map(({ key, label, removeProps }) => (
            <li key={key}>
              {label}
              {removeProps && <Button {...removeProps} />}
            </li>
          ))}
        </ul>
      )}
      {search.labelsNotice}
    </>
  );
}
