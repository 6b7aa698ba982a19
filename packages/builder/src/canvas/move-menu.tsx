import type { Path } from '@formwork/spec';
import type { OutlineField } from '@formwork/spec/inspect';
import type { ReactNode } from 'react';
import { startsWith } from '../edits/index.ts';
import { IconButton } from '../parts/icon-button.tsx';
import { Menu, type MenuItem } from '../parts/menu.tsx';
import { cardsIn } from '../state/cards.ts';
import { move, titleOf } from '../state/commands.ts';
import { useEditorState, useTools } from '../state/context.ts';

/** Sends a field to the end of any step or section, however far away. */
export default function MoveMenu({ path }: { path: Path }): ReactNode {
  const tools = useTools();
  const outline = useEditorState((state) => state.outline);
  const itemsIn = (fields: readonly OutlineField[], depth: number): MenuItem[] =>
    fields
      .filter((field) => field.fieldsPath && !startsWith(field.path, path))
      .flatMap((field) => [
        { label: titleOf(tools, field), depth, onSelect: () => move(tools, path, [{ parent: field.path }]) },
        ...itemsIn(cardsIn(field), depth + 1),
      ]);
  const end = { label: tools.say('form_end'), onSelect: () => move(tools, path, [{}]) };
  return (
    <Menu
      trigger={<IconButton icon="into" label={tools.say('move_to')} />}
      items={[...itemsIn(outline.fields, 0), end]}
    />
  );
}
