import type { OutlineField } from '@formwork/spec/inspect';
import type { ReactNode } from 'react';
import { typeNameOf } from '../state/kinds.ts';
import { cardOf, labelOf } from '../state/cards.ts';
import { useEditorState, useTools } from '../state/context.ts';
import type { EditorState } from '../state/editor.ts';
import { CardTools } from './card-tools.tsx';
import { FollowsTyping } from './typed-label.tsx';

const selectedKeys = new WeakMap<EditorState, string>();

/** Every card asks this on every change. */
function selectedKey(state: EditorState): string {
  if (!selectedKeys.has(state)) {
    const field = state.outline.at(state.selected);
    selectedKeys.set(state, field ? cardOf(field).path.join() : '');
  }
  return selectedKeys.get(state) ?? '';
}

interface Props {
  field: OutlineField;
  isStep: boolean;
  children: ReactNode;
}

/** A field on the canvas. The canvas listens to its clicks and keys, and only the selected one has tools. */
export function Card({ field, isStep, children }: Props): ReactNode {
  const tools = useTools();
  const key = field.path.join();
  const isSelected = useEditorState((state) => selectedKey(state) === key);
  const isMistaken = useEditorState((state) => state.mistakes.get(key)?.[0]?.tone === 'error');
  const { width } = field.properties;
  const name = [labelOf(field, tools.translator), typeNameOf(tools, field), isMistaken && tools.say('has_mistake')];
  return (
    <div
      className="formwork-builder-card"
      data-path={key}
      data-width={typeof width === 'string' && !isStep ? width : undefined}
      data-container={field.fieldsPath && ''}
      data-step={isStep ? '' : undefined}
      data-selected={isSelected ? '' : undefined}
      data-mistake={isMistaken ? '' : undefined}
    >
      <button
        type="button"
        className="formwork-builder-handle"
        aria-current={isSelected}
        tabIndex={isSelected ? 0 : -1}
        aria-label={name.filter(Boolean).join(', ')}
      />
      {isSelected && <CardTools field={field} />}
      <FollowsTyping.Provider value={isSelected && !field.markdown}>{children}</FollowsTyping.Provider>
    </div>
  );
}
