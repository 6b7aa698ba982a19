import type { OutlineField } from '@formwork/spec/inspect';
import { type ClipboardEvent, type KeyboardEvent, type ReactNode, useId, useRef, useState } from 'react';
import { changeChoiceValue, getAt, pasteChoices, setProperty } from '../edits/index.ts';
import { Icon } from '../icons/icon.tsx';
import { IconButton } from '../parts/icon-button.tsx';
import { TextBox } from '../parts/text-box.tsx';
import { textOf } from '../state/cards.ts';
import { changed, withText } from '../state/commands.ts';
import { useBeforePaint, useTools } from '../state/context.ts';
import type { Edit } from '../state/editor.ts';

/** A longer list shows only its start, until more is asked for. */
const AT_FIRST = 30;

const valueOf = (choice: unknown): unknown => (typeof choice === 'object' ? getAt(choice, ['value']) : choice);

export function ChoicesEditor({ field, property }: { field: OutlineField; property: 'choices' | 'rows' }): ReactNode {
  const tools = useTools();
  const { editor, plugins, say, translator } = tools;
  const { path } = field;
  const written = field.properties[property];
  const choices: readonly unknown[] = Array.isArray(written) ? written : [];
  const noun = property === 'rows' ? 'row' : 'choice';
  const id = useId();
  const root = useRef<HTMLFieldSetElement>(null);
  const focusNext = useRef<string>(undefined);
  const [showsValues, setShowsValues] = useState(false);
  const [showsAll, setShowsAll] = useState(false);
  const [pasted, setPasted] = useState<string>();

  useBeforePaint(() => {
    const element = focusNext.current && root.current?.querySelector<HTMLElement>(focusNext.current);
    focusNext.current = undefined;
    if (element) element.focus();
    if (element instanceof HTMLInputElement) element.select();
  });

  function setChoices(next: readonly unknown[], index: number, part = 'input'): void {
    focusNext.current = `[data-index="${index}"] ${part}`;
    if (index >= AT_FIRST) setShowsAll(true);
    editor.apply((definition) => setProperty(definition, path, property, next, plugins));
  }

  function insert(index: number): void {
    let number = choices.length + 1;
    while (choices.some((choice) => valueOf(choice) === say(`new_${noun}`, { number }))) number++;
    setChoices(choices.toSpliced(index, 0, say(`new_${noun}`, { number })), index);
  }

  function moveBy(index: number, by: 1 | -1, part?: string): void {
    if (!(index + by in choices)) return;
    setChoices(choices.toSpliced(index, 1).toSpliced(index + by, 0, choices[index]), index + by, part);
    tools.announce(say('choice_moved', { number: index + by + 1, count: choices.length }));
  }

  /** A new choice is stored as it reads. One that records may hold keeps its value, and gets a label. */
  const relabel =
    (index: number, text: string): Edit =>
    (definition) => {
      const choice = getAt(definition, [...path, property, index]);
      const isNew = typeof choice === 'string' && !editor.storedValues.has(choice);
      const renamed = isNew && changeChoiceValue(definition, path, { index, property, value: text.trim() }, plugins);
      return renamed && renamed.ok
        ? renamed
        : changed(withText(tools, definition, [...path, property, index, 'label'], text), path);
    };

  const revalue =
    (index: number, text: string): Edit =>
    (definition) => {
      const wasNumber = typeof valueOf(getAt(definition, [...path, property, index])) === 'number';
      const value = wasNumber && String(Number(text)) === text ? Number(text) : text.trim();
      return changeChoiceValue(definition, path, { index, property, value }, plugins);
    };

  function paste(text: string): void {
    // The choices that a new field starts with were only there to be replaced.
    const replace = choices.every((choice, at) => choice === say(`new_${noun}`, { number: at + 1 }));
    focusNext.current = '[data-index] input';
    if (editor.apply((definition) => pasteChoices(definition, path, text, { property, replace }))) setPasted(undefined);
  }

  function onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData.getData('text/plain');
    if (!/[\r\n]/.test(text.trim())) return;
    event.preventDefault();
    paste(text);
  }

  function onKeyDown(event: KeyboardEvent, index: number): void {
    if (event.key === 'Enter' && !event.nativeEvent.isComposing) {
      const next = root.current?.querySelector<HTMLInputElement>(`[data-index="${index + 1}"] input`);
      next?.focus();
      if (next) next.select();
      else insert(index + 1);
    } else if (event.altKey && /^Arrow(Up|Down)$/.test(event.key)) moveBy(index, event.key === 'ArrowUp' ? -1 : 1);
    else return;
    event.preventDefault();
  }

  return (
    <fieldset ref={root} className="formwork-field">
      <legend>{say(property)}</legend>
      {choices.slice(0, showsAll ? undefined : AT_FIRST).map((choice, index) => {
        const name = say(`${noun}_number`, { number: index + 1 });
        const value = String(valueOf(choice));
        return (
          <div key={index} className="formwork-builder-choice" data-index={index}>
            <TextBox
              aria-label={name}
              value={textOf(getAt(choice, ['label']), translator) || value}
              edit={(text) => relabel(index, text)}
              onFocus={({ target }) => choice === say(`new_${noun}`, { number: index + 1 }) && target.select()}
              onPaste={onPaste}
              onKeyDown={(event) => onKeyDown(event, index)}
            />
            {showsValues && (
              <TextBox aria-label={say('value_of', { name })} value={value} edit={(text) => revalue(index, text)} />
            )}
            <IconButton
              icon="up"
              label={say('raise', { name })}
              data-raise
              disabled={index === 0}
              onClick={() => moveBy(index, -1, '[data-raise]')}
            />
            <IconButton
              icon="close"
              label={say('remove', { name })}
              disabled={choices.length < 2}
              onClick={() => setChoices(choices.toSpliced(index, 1), Math.min(index, choices.length - 2))}
            />
          </div>
        );
      })}
      <div className="formwork-builder-links">
        {!showsAll && choices.length > AT_FIRST && (
          <button type="button" className="formwork-builder-tool" onClick={() => setShowsAll(true)}>
            <span>{say('show_all', { count: choices.length })}</span>
          </button>
        )}
        <button type="button" className="formwork-builder-tool" onClick={() => insert(choices.length)}>
          <Icon name="plus" />
          <span>{say(`add_${noun}`)}</span>
        </button>
        <button
          type="button"
          className="formwork-builder-tool"
          aria-expanded={pasted !== undefined}
          onClick={() => {
            focusNext.current = 'textarea';
            setPasted(pasted === undefined ? '' : undefined);
          }}
        >
          <span>{say('paste_list')}</span>
        </button>
        <button
          type="button"
          className="formwork-builder-tool"
          aria-pressed={showsValues}
          title={say('values_hint')}
          onClick={() => setShowsValues(!showsValues)}
        >
          <span>{say('values')}</span>
        </button>
      </div>
      {pasted !== undefined && (
        <div className="formwork-builder-paste" data-own-undo>
          <label htmlFor={id}>{say('paste_hint')}</label>
          <textarea
            id={id}
            className="formwork-input"
            value={pasted}
            onChange={(event) => setPasted(event.target.value)}
          />
          <button type="button" className="formwork-button" disabled={!pasted.trim()} onClick={() => paste(pasted)}>
            {say('paste_add')}
          </button>
        </div>
      )}
    </fieldset>
  );
}
