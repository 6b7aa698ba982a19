import { type KeyboardEvent, type ReactElement, useId, useLayoutEffect, useRef, useState } from 'react';
import type { RuleDiagnostic } from './find-mistake.ts';
import { InsertMenu } from './insert-menu.tsx';
import type { RuleScope } from './rule-scope.ts';
import { complete, fieldSuggestions, functionSuggestions, type Suggestion } from './suggestions.ts';

interface FormulaBoxProps {
  scope: RuleScope;
  text: string;
  mistake: RuleDiagnostic | undefined;
  labelledBy: string;
  describedBy: string;
  onChange(this: void, text: string): void;
  onBlur(this: void): void;
}

const SIGNS = [
  ['+', '+', 'rules_plus'],
  ['-', '−', 'rules_minus'],
  ['*', '×', 'rules_times'],
  ['/', '÷', 'rules_divided_by'],
] as const;

const ENDS_IN_VALUE = /(?<!(?:^|[\s)])(?:and|or|not|in))(?<=[\p{L}\p{N}_$)\]}'"])\s*$/iu;

/** A text area, since a formula wraps. That cannot be a combobox, so its list hangs on `aria-activedescendant` alone. */
export function FormulaBox({
  scope,
  text,
  mistake,
  labelledBy,
  describedBy,
  onChange,
  onBlur,
}: FormulaBoxProps): ReactElement {
  const { message } = scope.translator;
  const id = useId();
  const box = useRef<HTMLTextAreaElement>(null);
  const nextCaret = useRef<number>(undefined);
  const wasFocused = useRef(false);
  const [list, setList] = useState<ReturnType<typeof complete> & { active: number; text: string }>();
  const items = list?.text === text ? list.items : [];
  const active = list?.active ?? 0;

  useLayoutEffect(() => {
    if (nextCaret.current === undefined) return;
    box.current?.focus();
    box.current?.setSelectionRange(nextCaret.current, nextCaret.current);
    nextCaret.current = undefined;
  });

  function replace([start, end]: [number, number], { text: part, back = 0 }: Omit<Suggestion, 'label'>): void {
    nextCaret.current = start + part.length - back;
    setList({ span: [0, 0], items: [], active: 0, text });
    onChange(text.slice(0, start) + part + text.slice(end));
  }

  const selection = (): [number, number] =>
    box.current && wasFocused.current
      ? [box.current.selectionStart, box.current.selectionEnd]
      : [text.length, text.length];

  /** Two fields that are picked one after the other are added up. */
  function insertValue(item: Suggestion): void {
    const [start, end] = selection();
    const before = text.slice(0, start);
    const space = /[^\s([]$/.test(before) ? ' ' : '';
    const joiner = ENDS_IN_VALUE.test(before) ? (scope.isValue ? '+ ' : 'and ') : '';
    const wrapped = item.back ? `${item.text.slice(0, -1)}${text.slice(start, end)})` : item.text;
    replace([start, end], { ...item, text: space + joiner + wrapped });
  }

  function insertSign(sign: string): void {
    const [start, end] = selection();
    replace([start, end], { text: `${/\S$/.test(text.slice(0, start)) ? ' ' : ''}${sign} ` });
  }

  function pick(item: Suggestion | undefined): void {
    if (!list || !item) return;
    const hasBracket = item.back !== undefined && text[list.span[1]] === '(';
    replace(list.span, hasBracket ? { text: item.text.slice(0, -2) } : item);
  }

  const suggest = ({ value, selectionStart }: HTMLTextAreaElement, isAsked = false): void =>
    setList({ ...complete(value, selectionStart, scope, isAsked), active: 0, text: value });

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>): void {
    const { key } = event;
    if (event.nativeEvent.isComposing) return;
    if (key === ' ' && event.ctrlKey) suggest(event.currentTarget, true);
    else if (!list || items.length === 0) return;
    else if (key === 'ArrowDown' || key === 'ArrowUp') {
      setList({ ...list, active: (active + (key === 'ArrowDown' ? 1 : items.length - 1)) % items.length });
    } else if (key === 'Enter') pick(items[active]);
    else if (key === 'Escape') setList(undefined);
    else return /^(?:Arrow|Home|End)/.test(key) ? setList(undefined) : undefined;
    event.preventDefault();
    event.stopPropagation();
  }

  // A name that is still being completed is no mistake yet.
  const shown = items.length > 0 ? undefined : mistake;
  const [start, end] = shown?.span ?? [text.length, text.length];
  return (
    <>
      <div className="formwork-rule-formula" dir="ltr">
        {/* The same text, unseen behind the box: it gives the box its height, and carries the mark. */}
        <div className="formwork-input formwork-code" aria-hidden>
          {text.slice(0, start)}
          {shown?.span && <mark>{text.slice(start, end) || '\u00A0'}</mark>}
          {text.slice(end)}{' '}
        </div>
        <textarea
          ref={box}
          className="formwork-input formwork-code"
          value={text}
          spellCheck={false}
          autoCapitalize="off"
          autoComplete="off"
          autoCorrect="off"
          aria-labelledby={labelledBy}
          aria-describedby={describedBy}
          aria-invalid={shown ? true : undefined}
          aria-autocomplete="list"
          aria-controls={items.length > 0 ? id : undefined}
          aria-activedescendant={items.length > 0 ? `${id}-${active}` : undefined}
          onChange={({ target }) => {
            onChange(target.value);
            suggest(target);
          }}
          onKeyDown={onKeyDown}
          onFocus={() => (wasFocused.current = true)}
          onBlur={() => {
            setList(undefined);
            onBlur();
          }}
          onPointerDown={() => setList(undefined)}
        />
        {items.length > 0 && (
          // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- a select would take the focus from the formula
          <div id={id} role="listbox" className="formwork-rule-menu" aria-label={message('rules_suggestions')}>
            {items.map((item, index) => (
              <div
                key={item.text}
                id={`${id}-${index}`}
                // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role
                role="option"
                tabIndex={-1}
                aria-selected={index === active}
                onMouseDown={(event) => {
                  event.preventDefault();
                  pick(item);
                }}
              >
                <code>{item.text}</code> <span dir="auto">{item.label}</span>
              </div>
            ))}
          </div>
        )}
      </div>
      <div className="formwork-rule-tools">
        <InsertMenu
          label={message('rules_insert_field')}
          getItems={() => fieldSuggestions(scope)}
          emptyText={message('rules_no_fields')}
          onPick={insertValue}
        />
        <InsertMenu
          label={message('rules_insert_function')}
          getItems={() => functionSuggestions(scope)}
          onPick={insertValue}
        />
        {scope.isValue && (
          <span className="formwork-rule-signs">
            {SIGNS.map(([sign, shown, code]) => (
              <button
                key={sign}
                type="button"
                className="formwork-button"
                aria-label={message(code)}
                onClick={() => insertSign(sign)}
              >
                {shown}
              </button>
            ))}
          </span>
        )}
      </div>
    </>
  );
}
