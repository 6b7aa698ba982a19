import type { OutlineField } from '@formwork/spec/inspect';
import { type ReactNode, useRef, useState } from 'react';
import { Icon } from '../icons/icon.tsx';
import { IconButton } from '../parts/icon-button.tsx';
import { onDemand } from '../parts/on-demand.tsx';
import { labelOf } from '../state/cards.ts';
import { duplicate, nudge, remove } from '../state/commands.ts';
import { useEditorState, useTools } from '../state/context.ts';
import { positionsBeside } from '../state/positions.ts';
import { LabelBox } from './label-box.tsx';
import { settingBox, useFocusRequest } from './use-focus-request.ts';

const MoveMenu = onDemand(() => import('./move-menu.tsx'));

export function CardTools({ field }: { field: OutlineField }): ReactNode {
  const tools = useTools();
  const { say } = tools;
  const bar = useRef<HTMLDivElement>(null);
  const [isRenaming, setRenaming] = useState(false);
  const [hasMenu, setHasMenu] = useState(false);
  const canUp = useEditorState(
    ({ outline }) => positionsBeside(outline, outline.at(field.path) ?? field, -1).length > 0,
  );
  const canDown = useEditorState(
    ({ outline }) => positionsBeside(outline, outline.at(field.path) ?? field, 1).length > 0,
  );
  const hasPlaces = useEditorState(({ outline }) => outline.all.some(({ fieldsPath }) => fieldsPath));

  useFocusRequest(bar, true, (target) => {
    // A box of one line would drop the line breaks.
    const hasLines = labelOf(field, tools.translator).includes('\n');
    setRenaming(target === 'label' && !hasLines);
    if (target === 'label' && hasLines) return settingBox(bar.current, 'label')?.focus();
    const element = bar.current?.querySelector(`[data-tool=${target}]`) ?? bar.current?.previousElementSibling;
    (element as HTMLElement | null)?.focus({ preventScroll: true });
  });

  const moveTo = (
    <IconButton icon="into" label={say('move_to')} aria-haspopup="menu" onClick={() => setHasMenu(true)} />
  );
  return (
    <>
      <div ref={bar} className="formwork-builder-tools formwork-builder-dense">
        <span className="formwork-builder-tool" title={say('drag')} data-grip>
          <Icon name="grip" />
        </span>
        <IconButton
          icon="up"
          label={say('move_up')}
          data-tool="up"
          disabled={!canUp}
          onClick={() => nudge(tools, -1, 'up')}
        />
        <IconButton
          icon="down"
          label={say('move_down')}
          data-tool="down"
          disabled={!canDown}
          onClick={() => nudge(tools, 1, 'down')}
        />
        {hasPlaces && (hasMenu ? <MoveMenu path={field.path} fallback={moveTo} /> : moveTo)}
        <IconButton icon="copy" label={say('duplicate')} onClick={() => duplicate(tools)} />
        <IconButton icon="trash" label={say('delete')} onClick={() => remove(tools)} />
      </div>
      {isRenaming && <LabelBox field={field} onClose={() => setRenaming(false)} />}
    </>
  );
}
