import { type TermBoxProps, TripleEditor, type TripleEditorProps, useFormTools } from '@formwork/react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import type { Suggestion } from './vocabularies.ts';

/** A plain box until someone types in it, so there is nothing to swap in when the vocabularies arrive. */
function SuggestingBox({ isLiteral, onChange, className: _, ...attributes }: TermBoxProps): ReactNode {
  const { message, components } = useFormTools();
  const [suggest, setSuggest] = useState<(typed: string) => Suggestion[]>();
  /** The highlighted suggestion: -1 for none, and undefined while the list is closed. */
  const [active, setActive] = useState<number>();
  const suggestions = active === undefined || isLiteral ? [] : (suggest?.(attributes.value) ?? []);
  const isOpen = suggestions.length > 0;
  const listId = `${attributes.id}-terms`;

  // Without the vocabularies it is still a working box.
  const load = (): void =>
    void import('./vocabularies.ts').then((loaded) => setSuggest(() => loaded.suggest), console.warn);

  function take({ iri }: Suggestion): void {
    onChange(iri);
    setActive(undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!isOpen || active === undefined || event.nativeEvent.isComposing) return;
    const chosen = suggestions[active];
    if (event.key === 'ArrowDown') setActive((active + 1) % suggestions.length);
    else if (event.key === 'ArrowUp') setActive((active > 0 ? active : suggestions.length) - 1);
    else if (event.key === 'Escape') setActive(undefined);
    else if (event.key === 'Enter' && chosen) take(chosen);
    else return;
    event.preventDefault();
  }

  /* oxlint-disable jsx-a11y/prefer-tag-over-role, jsx-a11y/no-noninteractive-element-to-interactive-role -- a <datalist> shows an IRI but cannot be searched by its short name everywhere */
  return (
    <div className="formwork-search">
      <components.Input
        {...attributes}
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={isOpen}
        aria-controls={listId}
        aria-activedescendant={isOpen && active !== -1 ? `${listId}-${active}` : undefined}
        onFocus={load}
        onBlur={() => setActive(undefined)}
        onKeyDown={onKeyDown}
        onChange={(event) => {
          onChange(event.target.value);
          setActive(-1);
        }}
      />
      <div className="formwork-popup" hidden={!isOpen} dir="ltr">
        <ul id={listId} role="listbox" aria-label={message('sparql_suggestions')}>
          {suggestions.map((suggestion, index) => (
            <li
              key={suggestion.iri}
              id={`${listId}-${index}`}
              role="option"
              aria-selected={index === active}
              data-highlighted={index === active || undefined}
              title={suggestion.iri}
              onMouseDown={(event) => {
                event.preventDefault();
                take(suggestion);
              }}
            >
              {suggestion.name}
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}

export function TripleWidget(props: TripleEditorProps): ReactNode {
  return <TripleEditor {...props} termBox={SuggestingBox} />;
}

TripleWidget.layout = 'group' as const;
